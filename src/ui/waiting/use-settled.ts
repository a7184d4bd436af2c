import { useEffect, useRef, useState } from 'preact/hooks';

/** The value as it was when it last held still for `ms`. With no time to wait, it is the value itself. */
export function useSettled<Value>(value: Value, ms: number): Value {
  const [, setSettled] = useState(value);
  const settled = useRef(value);
  if (ms === 0) settled.current = value;
  useEffect(() => {
    const timer = setTimeout(() => setSettled((settled.current = value)), ms);
    return () => clearTimeout(timer);
  }, [value]);
  return settled.current;
}
