import { spawn } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { ROOT, serve } from './site.ts';

let folder, server;
test.beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'interest-on-interest-'));
  for (const part of ['_server', '404.html', 'index.html'])
    cpSync(`${ROOT}dist/${part}`, join(folder, part), { recursive: true });
  for (const name of ['digits.txt', 'gone.txt']) writeFileSync(join(folder, name), '0123456789');
  server = await serve(process.execPath, [join(folder, '_server/serve.mjs')]);
});
test.afterAll(() => {
  server.stop();
  rmSync(folder, { recursive: true });
});

test('ranges give the right bytes, and no request stops the server', async () => {
  rmSync(join(folder, 'gone.txt'));
  for (const [path, range, status, body] of [
    ['digits.txt', 'bytes=0-0', 206, '0'],
    ['digits.txt', 'bytes=-3', 206, '789'],
    ['digits.txt', 'bytes=5-1', 416],
    ['digits.txt', 'bytes=500-100', 416],
    ['gone.txt', undefined, 404],
    ['%E0%A4%A', undefined, 400],
    ['%00', undefined, 400],
    ['..%2f..%2fsecret', undefined, 403],
    ['digits.txt', undefined, 200, '0123456789'],
  ]) {
    const response = await fetch(server.address + path, { headers: range ? { range } : {} });
    expect([path, range, response.status, body && (await response.text())]).toEqual([path, range, status, body]);
  }
});

test('pages are checked afresh, and built files are kept', async ({ request }) => {
  const [built] = readdirSync(`${ROOT}dist/_astro`);
  expect((await request.get('/')).headers()).toMatchObject({ 'cache-control': 'no-cache', 'content-encoding': 'gzip' });
  expect((await request.get(`/_astro/${built}`)).headers()['cache-control']).toContain('immutable');
  expect(readFileSync(`${ROOT}dist/.nojekyll`, 'utf8')).toBe('');
});

test('with the usual port busy, it takes a later one', async () => {
  // If something else already has the port, that serves as well.
  const holder = createServer().on('error', () => {});
  await new Promise((resolve) => holder.once('error', resolve).listen(4321, '127.0.0.1', resolve));
  const started = spawn(process.execPath, [join(folder, '_server/serve.mjs')]);
  const said = await new Promise((resolve) => started.stdout.once('data', resolve));
  started.kill();
  holder.close();
  expect(Number(/:(\d+)\//.exec(said)[1])).toBeGreaterThan(4321);
});
