import compatibility from '@mdn/browser-compat-data' with { type: 'json' };
import type { BrowserName, CompatData, Identifier } from '@mdn/browser-compat-data';
import { generate, parse, walk, type CssNode, type Declaration, type WalkContext } from 'css-tree';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';

// The build rewrites what it can for the oldest browsers. This finds what is left that one of them would drop.

const { css } = compatibility as unknown as CompatData;

/** What an old browser may drop, and what happens when it does. */
const MAY_BE_DROPPED: Record<string, string> = {
  '@container': 'Panels keep to one column.',
  'container-type': 'Likewise.',
  '@media (forced-colors)': 'Safari has no such mode.',
  'forced-color-adjust': 'Likewise.',
  '@media (scripting)': 'With scripts turned off, controls that do nothing are still shown.',
  '@page': 'The printer’s own margins are used.',
  'break-after': 'A heading may end a printed page.',
  'content-visibility': 'A long worksheet is laid out all at once.',
  'contain-intrinsic-size': 'Likewise.',
  cursor: 'A touch screen has none.',
  resize: 'A box for text keeps its height.',
  'field-sizing': 'Likewise.',
  'text-wrap': 'A heading’s lines are less even.',
  'user-select': 'A link is selected by dragging, and not by one tap.',
  'font-family: ui-monospace': 'The next font in the list is used.',
  'align-content: start': 'MDN’s date is for flex boxes, and this is on a grid.',
};

/** MDN's names for units that it does not list one by one. */
const UNIT_GROUPS: [RegExp, string][] = [
  [/^cq/, 'container_query_length_units'],
  [/^dv/, 'viewport_percentage_units_dynamic'],
  [/^sv/, 'viewport_percentage_units_small'],
  [/^lv/, 'viewport_percentage_units_large'],
];

type Feature = [name: string, data: Identifier | undefined];

function featuresOfValue(node: CssNode, { property }: Declaration): Feature[] {
  const own = css.properties?.[property];
  if (node.type === 'Identifier') return [[`${property}: ${node.name}`, own?.[node.name]]];
  if (node.type === 'Operator' && node.value === '/' && property === 'content')
    return [['content: "…" / "…"', own?.alt_text]];
  if (node.type === 'Function') return [[`${node.name}()`, css.types?.[node.name] ?? css.types?.color?.[node.name]]];
  if (node.type !== 'Dimension') return [];
  const group = UNIT_GROUPS.find(([units]) => units.test(node.unit))?.[1];
  return [[`the unit ${node.unit}`, css.types?.length?.[group ?? node.unit]]];
}

function featuresOf(node: CssNode, declaration: Declaration | null): Feature[] {
  if (node.type === 'Declaration') return [[node.property, css.properties?.[node.property]]];
  if (declaration) return featuresOfValue(node, declaration);
  if (node.type === 'Atrule') return [[`@${node.name}`, css['at-rules']?.[node.name]]];
  if (node.type === 'Feature') return [[`@media (${node.name})`, css['at-rules']?.media?.[node.name]]];
  if (node.type !== 'PseudoClassSelector' && node.type !== 'PseudoElementSelector') return [];
  return [[`:${node.name}`, css.selectors?.[node.name]]];
}

/** `browser` is a build target, such as `safari15.4`. */
function isKnownTo(browser: string, { __compat: facts }: Identifier): boolean {
  const [, name = '', version] = /^([a-z]+)(.*)$/.exec(browser) ?? [];
  const supports = [facts?.support[(name === 'ios' ? 'safari_ios' : name) as BrowserName] ?? []].flat();
  // A prefix counts, since the build adds those.
  const isInTime = ({ version_added: added, flags }: (typeof supports)[number]): boolean =>
    !flags && parseFloat(String(added).replace('≤', '')) <= Number(version);
  return supports.length === 0 || supports.some(isInTime);
}

/** A browser that drops a declaration uses an earlier one. With `var()` in it, it finds out too late to do so. */
function hasFallback({ block, declaration }: WalkContext): boolean {
  if (!declaration || generate(declaration).includes('var(')) return false;
  const names = [declaration.property, `-webkit-${declaration.property}`];
  const first = block?.children.toArray().find((each) => each.type === 'Declaration' && names.includes(each.property));
  return first !== undefined && first !== declaration;
}

/** A sentence for each feature of a built stylesheet that one of the browsers lacks. */
export function styleFaultsIn(sheet: string, browsers: string[]): string[] {
  const faults = new Set<string>();
  walk(parse(sheet), function (this: WalkContext, node: CssNode) {
    if (node.type === 'Atrule' && node.name === 'supports') return this.skip;
    for (const [name, data] of hasFallback(this) ? [] : featuresOf(node, this.declaration)) {
      if (name in MAY_BE_DROPPED) return node.type === 'Declaration' || name === '@container' ? this.skip : undefined;
      const lacking = data ? browsers.filter((browser) => !isKnownTo(browser, data)) : [];
      if (lacking.length > 0)
        faults.add(
          `The styles use ${name}, which is newer than ${lacking.join(', ')}. Put a fallback on the line before it, wrap it in @supports, or list it in src/tooling/check-styles.ts.`,
        );
    }
  });
  return [...faults];
}

/** These styles travel inside a script, so the built stylesheets lack them. */
const INLINED = 'src/features/example/projector/presentation.css';

export async function findStyleFaults(root: URL, directory: string, browsers: string[]): Promise<string[]> {
  const folder = join(directory, '_astro');
  const files = (await readdir(folder)).filter((file) => file.endsWith('.css'));
  const paths = [...files.map((file) => join(folder, file)), new URL(INLINED, root)];
  const sheets = await Promise.all(paths.map((path) => readFile(path, 'utf8')));
  return styleFaultsIn(sheets.join('\n'), browsers);
}
