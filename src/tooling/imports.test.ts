import { ESLint } from 'eslint';
import { globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import typescript from 'typescript';
import { expect, test } from 'vitest';

const eslint = new ESLint();

test.each([
  ['text/a.ts', '../calc/decimal', true],
  ['text/a.ts', '../problem/givens/givens', false],
  ['problem/kinds/growth/a.ts', '../../steps/line', true],
  ['problem/kinds/growth/a.ts', '../../solution/plan', false],
  ['marking/mistakes/a.ts', '../verdict/mark', false],
  ['course/practice/a.ts', 'preact', false],
  ['ui/answer/a.ts', '../../features/check/use-check', false],
  ['ui/answer/a.ts', '../../testing/questions', false],
  ['features/check/a.ts', '../../course/practice/pose', true],
  ['features/check/a.ts', '../practice/use-record', false],
  ['features/homework/results/a.ts', '../saved', true],
  ['features/homework/results/a.ts', '../../worksheet/Sheet', false],
  ['site/a.ts', '../features/check/use-check', true],
])('src/%s may import %s: %s', async (file, imported, isAllowed) => {
  const [{ messages }] = await eslint.lintText(`import '${imported}';`, { filePath: `src/${file}` });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(isAllowed ? [] : ['no-restricted-imports']);
});

test('no module imports itself through others, even for a type', () => {
  const importsOf = new Map(
    globSync('src/**/*.{ts,tsx}').map((file) => {
      const { importedFiles } = typescript.preProcessFile(readFileSync(file, 'utf8'));
      return [file.replace(/\.tsx?$/, ''), importedFiles.map(({ fileName }) => join(dirname(file), fileName))];
    }),
  );
  const cleared = new Set();
  function circlesFrom(module, path) {
    if (path.includes(module)) return [[...path.slice(path.indexOf(module)), module].join(' → ')];
    if (cleared.has(module)) return [];
    cleared.add(module);
    return (importsOf.get(module) ?? []).flatMap((imported) => circlesFrom(imported, [...path, module]));
  }
  expect(importsOf.size).toBeGreaterThan(100);
  expect([...importsOf.keys()].flatMap((module) => circlesFrom(module, []))).toEqual([]);
});
