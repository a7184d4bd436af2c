#!/usr/bin/env node
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { responder } from './respond';

const USUAL_PORT = 4321;
const MOST_PORTS_TRIED = 100;

const USAGE = `Usage: interest-on-interest [--port N] [--host H]

Serves the Interest on Interest site. It needs no internet connection.

  --port N    The port to listen on (default ${USUAL_PORT}, or the next free one; 0 picks any)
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

function readOptions(): { port?: string; host: string; help?: boolean } {
  try {
    return parseArgs({
      options: {
        port: { type: 'string' },
        host: { type: 'string', default: '127.0.0.1' },
        help: { type: 'boolean', short: 'h' },
      },
    }).values;
  } catch (error) {
    return fail(`${(error as Error).message}\n\n${USAGE}`);
  }
}

function addressesOf(host: string): string[] {
  if (host !== '0.0.0.0' && host !== '::') return [host.includes(':') ? `[${host}]` : host];
  const cards = Object.values(networkInterfaces()).flatMap((list) => list ?? []);
  return cards.filter(({ family }) => family === 'IPv4').map(({ address }) => address);
}

/** Without a chosen port, a busy one is passed over. */
function listen(chosenPort: number | undefined, host: string): void {
  const server = createServer(responder(SITE, BASE));
  let port = chosenPort ?? USUAL_PORT;
  server.on('error', ({ code, message }: NodeJS.ErrnoException) => {
    if (code !== 'EADDRINUSE') fail(`Cannot listen on ${host}, port ${port} (${message}). Check --host and --port.`);
    if (chosenPort !== undefined || port >= USUAL_PORT + MOST_PORTS_TRIED)
      fail(`Port ${port} is already in use. Stop what is using it, or choose another with --port.`);
    server.listen(++port, host);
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
else if (port !== undefined && (!/^\d+$/.test(port) || Number(port) > 65535))
  fail(`--port takes a whole number from 0 to 65535, not “${port}”.`);
else if (host.trim() === '') fail('--host takes an address, such as 127.0.0.1.');
else listen(port === undefined ? undefined : Number(port), host);
