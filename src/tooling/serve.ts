#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import compression from '@polka/compression';
import sirv from 'sirv';

const USAGE = `Usage: interest-on-interest [--port N] [--host H]

Serves the Interest on Interest site. It needs no internet connection.

  --port N    The port to listen on (default 4321; 0 picks a free one)
  --host H    The address to listen on (default 127.0.0.1, this computer only).
              Use 0.0.0.0 to let other devices on your network in.
  -h, --help  Show this help`;

const BASE = import.meta.env.BASE_URL;
/** The build writes this program into a folder of the site that it serves. */
const SITE = fileURLToPath(new URL('..', import.meta.url));

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

function readOptions(): { port: string; host: string; help?: boolean } {
  try {
    return parseArgs({
      options: {
        port: { type: 'string', default: '4321' },
        host: { type: 'string', default: '127.0.0.1' },
        help: { type: 'boolean', short: 'h' },
      },
    }).values;
  } catch (error) {
    return fail(`${(error as Error).message}\n\n${USAGE}`);
  }
}

const compress = compression();
const notFoundPage = readFileSync(join(SITE, '404.html'));
const sendFile = sirv(SITE, {
  etag: true,
  setHeaders(response, path) {
    if (path.startsWith('/_astro/')) response.setHeader('Cache-Control', 'public, max-age=31536000, immutable');
  },
});

function respond(request: IncomingMessage, response: ServerResponse): void {
  const [, path = '/', query = ''] = /^([^?]*)(.*)$/s.exec(request.url ?? '/') ?? [];
  const notFound = (): void =>
    void response.writeHead(404, { 'Content-Type': 'text/html; charset=utf-8' }).end(notFoundPage);
  const redirect = (to: string): void => void response.writeHead(302, { Location: to + query }).end();
  // A sandboxed iframe has no origin of its own, and needs this to load scripts and fonts.
  response.setHeader('Access-Control-Allow-Origin', '*');

  if (/^(\/[\w-]+)+$/.test(path)) return redirect(`${path}/`);
  if (!path.startsWith(BASE)) return path === '/' ? redirect(BASE) : notFound();
  request.url = path.slice(BASE.length - 1);
  sendFile(request, response, notFound);
}

function addressesOf(host: string): string[] {
  if (host !== '0.0.0.0' && host !== '::') return [host.includes(':') ? `[${host}]` : host];
  const cards = Object.values(networkInterfaces()).flatMap((list) => list ?? []);
  return cards.filter(({ family }) => family === 'IPv4').map(({ address }) => address);
}

function listen(port: number, host: string): void {
  const server = createServer((request, response) => compress(request, response, () => respond(request, response)));
  server.on('error', ({ code, message }: NodeJS.ErrnoException) => {
    if (code === 'EADDRINUSE')
      fail(`Port ${port} is already in use. Stop what is using it, or choose another with --port.`);
    fail(`Cannot listen on ${host}, port ${port} (${message}). Check --host and --port.`);
  });
  server.listen(port, host, () => {
    const bound = (server.address() as AddressInfo).port;
    for (const address of addressesOf(host))
      console.log(`Interest on Interest is at http://${address}:${bound}${BASE}`);
    console.log('Press Ctrl+C to stop.');
  });
}

const { port, host, help } = readOptions();
if (help) console.log(USAGE);
else if (!/^\d+$/.test(port) || Number(port) > 65535)
  fail(`--port takes a whole number from 0 to 65535, not “${port}”.`);
else if (host.trim() === '') fail('--host takes an address, such as 127.0.0.1.');
else listen(Number(port), host);
