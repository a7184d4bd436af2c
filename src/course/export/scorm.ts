import { strToU8, zipSync } from 'fflate';
import type { Texts } from '../../text/query';
import { pickedOf, type Assignment } from '../assignment/assignment';
import type { Library } from '../assignment/problems';
import { element, tag, xmlDocument, type Markup } from './markup';

/** What the player is told by its page. */
export interface PackageData {
  address: Texts;
  library: Library;
  currency: string;
}

/** The player as src/tooling/scorm-player.ts builds it. */
export const PLAYER_FILES = ['player.js', 'player.css'] as const;

const PAGE = 'index.html';

/** There is no mastery score: with one, Moodle fails a student who stops half way. */
function manifest(title: string, id: string): Markup {
  const item = element('item', { identifier: 'item', identifierref: 'player' }, tag('title', title));
  return element(
    'manifest',
    {
      identifier: id,
      version: '1',
      xmlns: 'http://www.imsproject.org/xsd/imscp_rootv1p1p2',
      'xmlns:adlcp': 'http://www.adlnet.org/xsd/adlcp_rootv1p2',
    },
    tag('metadata', tag('schema', 'ADL SCORM'), tag('schemaversion', '1.2')),
    element(
      'organizations',
      { default: 'homework' },
      element('organization', { identifier: 'homework' }, tag('title', title), item),
    ),
    tag(
      'resources',
      element(
        'resource',
        { identifier: 'player', type: 'webcontent', 'adlcp:scormtype': 'sco', href: PAGE },
        [PAGE, ...PLAYER_FILES].map((href) => element('file', { href })),
      ),
    ),
  );
}

function page(title: string, data: PackageData, site: string): string {
  const head =
    '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">' +
    '<link rel="stylesheet" href="player.css"><script defer src="player.js"></script>';
  const root = element(
    'html',
    { lang: 'en', 'data-site': site },
    tag('head', { source: head }, tag('title', title)),
    tag('body', element('main', { class: 'packaged', 'data-package': JSON.stringify(data) })),
  );
  return `<!doctype html>${root.source}`;
}

/** An assignment as a SCORM 1.2 package. `site` is where its links to lessons lead. */
export function scormZip(
  { title, address, source }: Assignment,
  { library, currency, site }: Omit<PackageData, 'address'> & { site: string },
  player: Record<string, Uint8Array>,
): Uint8Array {
  const used = pickedOf(source.slots).map(({ problem }) => problem.example);
  const examples = library.examples.filter(({ slug }) => used.includes(slug));
  return zipSync({
    'imsmanifest.xml': strToU8(xmlDocument(manifest(title, 'interest-on-interest'))),
    [PAGE]: strToU8(page(title, { address, currency, library: { ...library, examples } }, site)),
    ...player,
  });
}
