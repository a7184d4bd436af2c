import { readFileSync } from 'node:fs';
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { join } from 'node:path';
import compression from '@polka/compression';
import send from 'send';

/** Serves a built site. `base` starts and ends with a slash. */
export function responder(site: string, base: string): RequestListener {
  const compress = compression();
  const notFoundPage = readFileSync(join(site, '404.html'));

  function respond(request: IncomingMessage, response: ServerResponse): void {
    const [, path = '/', query = ''] = /^([^?]*)(.*)$/s.exec(request.url ?? '/') ?? [];
    const notFound = (): void =>
      void response.writeHead(404, { 'Content-Type': 'text/html; charset=utf-8' }).end(notFoundPage);
    const redirect = (to: string): void => void response.writeHead(302, { Location: to + query }).end();
    // A sandboxed iframe has no origin of its own, and needs this to load scripts and fonts.
    response.setHeader('Access-Control-Allow-Origin', '*');
    response.setHeader('Cache-Control', 'no-cache');

    if (/^(\/[\w-]+)+$/.test(path)) return redirect(`${path}/`);
    if (!path.startsWith(base)) return path === '/' ? redirect(base) : notFound();
    const file = path.slice(base.length - 1);
    send(request, file, { root: site, cacheControl: false })
      // These files' names change with their contents.
      .on(
        'file',
        () => file.startsWith('/_astro/') && response.setHeader('Cache-Control', 'public, max-age=31536000, immutable'),
      )
      .on('directory', notFound)
      .on('error', ({ status = 500, headers }: { status?: number; headers?: Record<string, string> }) => {
        if (response.headersSent) return void response.destroy();
        response.removeHeader('Content-Length');
        response.setHeader('Cache-Control', 'no-cache');
        if (status === 404) notFound();
        else response.writeHead(status, headers).end();
      })
      .pipe(response);
  }

  return (request, response) => {
    try {
      // A range counts the file's own bytes, so it cannot be compressed.
      if (request.headers.range) respond(request, response);
      else compress(request, response, () => respond(request, response));
    } catch {
      response.destroy();
    }
  };
}
