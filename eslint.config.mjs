import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';

/** Each folder of src/ may import only the ones before it. So may each part of a folder that has parts. */
const FOLDERS = [
  'calc',
  'text',
  'problem/givens',
  'problem/steps',
  'problem/kinds',
  'problem/solution',
  'problem/link',
  'reading',
  'marking/mistakes',
  'marking/diagnosis',
  'marking/verdict',
  'course/storage',
  'course/practice',
  'course/assignment',
  'course/export',
  'ui',
  'features',
  'site',
  'pages',
];
const FEATURES = readdirSync(new URL('src/features', import.meta.url));
const BROWSER_GLOBALS = ['window', 'document', 'location', 'history', 'navigator', 'localStorage'];

const importOf = (folders) => `^(\\.\\./)+(${folders.join('|')})/`;

function folderRules(folder, ...morePatterns) {
  const later = FOLDERS.slice(FOLDERS.findIndex((each) => folder.startsWith(each)) + 1);
  // From problem/steps, problem/kinds is ../kinds.
  const parent = `${folder.split('/')[0]}/`;
  const barred = [...later, ...later.map((each) => each.replace(parent, '')), 'testing'];
  const runsWithoutDom = later.includes('ui');
  const patterns = [
    { regex: importOf(barred), message: `${folder} may import only the folders before it in eslint.config.mjs.` },
    folder === 'calc'
      ? { regex: '^(?!\\./|decimal\\.js$)', message: 'calc imports decimal.js and nothing else.' }
      : { regex: '^decimal\\.js$', message: 'Use the Decimal from calc/decimal.' },
    ...morePatterns,
  ];
  if (runsWithoutDom)
    patterns.push({ regex: '^(preact|astro|katex|node:)|/tooling/', message: `${folder} is plain TypeScript.` });
  return {
    files: [`src/${folder}/**/*.{ts,tsx,astro}`],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(runsWithoutDom ? BROWSER_GLOBALS : [])],
    },
  };
}

function featureRules(feature) {
  const others = FEATURES.filter((each) => each !== feature);
  return folderRules(`features/${feature}`, {
    regex: importOf(['features', ...others]),
    message: 'No feature imports another. Move what they share to ui.',
  });
}

export default defineConfig(
  globalIgnores(['dist', '.astro', 'test-results']),
  js.configs.recommended,
  typescript.configs.strict,
  astro.configs.recommended,
  // TypeScript knows the globals of each environment better than this rule does.
  { rules: { 'no-undef': 'off', 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: 'error' } },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    // What the build cannot rewrite for the oldest browsers in astro.config.mjs.
    files: ['src/**/*.{ts,tsx,astro}'],
    ignores: ['**/*.test.ts', 'src/tooling/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: 'Literal[regex.pattern=/[(][?]<[=!]/]', message: 'Safari has no lookbehind before 16.4.' },
        {
          selector:
            'MemberExpression[property.name=/^(toSorted|toReversed|toSpliced|groupBy|withResolvers|fromAsync|requestSubmit)$/]',
          message: 'Safari 15.4 lacks this.',
        },
      ],
    },
  },
  FOLDERS.map((folder) => folderRules(folder)),
  FEATURES.map(featureRules),
);
