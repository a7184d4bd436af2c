/** The second scenario's parameters end in this: `rate2`. */
export const SECOND = '2';

export function withSuffix<Value>(table: Readonly<Record<string, Value>>, suffix: string): Record<string, Value> {
  return Object.fromEntries(Object.entries(table).map(([name, value]) => [name + suffix, value]));
}

export function withoutSuffix<Value>(table: Readonly<Record<string, Value>>, suffix: string): Record<string, Value> {
  const own = Object.entries(table).filter(([name]) => name.endsWith(suffix));
  return Object.fromEntries(own.map(([name, value]) => [name.slice(0, name.length - suffix.length), value]));
}
