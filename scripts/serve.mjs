import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';

const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript',
  '.mp4': 'video/mp4',
  '.svg': 'image/svg+xml',
};

/** Serves on a free loopback port. `handle` gets the request's URL, and the response. */
export async function serve(handle) {
  const server = createServer(async (request, response) => {
    try {
      await handle(new URL(request.url, 'http://127.0.0.1'), response);
    } catch (error) {
      response.writeHead(500).end(String(error));
    }
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

/** Answers from a built app. A route that was not prerendered gets the app's empty shell. */
export function sendFile(folder, pathname, response) {
  const path = join(folder, normalize(decodeURIComponent(pathname)));
  const shells = extname(path) ? [] : ['index.csr.html', 'index.html'];
  const file = [path, join(path, 'index.html'), ...shells.map((name) => join(folder, name))].find(
    (candidate) => existsSync(candidate) && statSync(candidate).isFile(),
  );
  if (!file) return response.writeHead(404).end();
  const type = TYPES[extname(file)] ?? 'application/octet-stream';
  const body = readFileSync(file);
  return response.end(
    body.subarray(...startRange(response, body.length, { 'content-type': type })),
  );
}

/** Writes the head for the range that was asked for, as clips need it, and gives its two ends. */
export function startRange(response, length, headers) {
  const [asked, from, to] = /bytes=(\d+)-(\d*)/.exec(response.req.headers.range ?? '') ?? [];
  const [start, end] = [Number(from ?? 0), to ? Math.min(Number(to) + 1, length) : length];
  response.writeHead(asked ? 206 : 200, {
    ...headers,
    'accept-ranges': 'bytes',
    'content-length': end - start,
    ...(asked && { 'content-range': `bytes ${start}-${end - 1}/${length}` }),
  });
  return [start, end];
}

export function serveFolder(folder) {
  return serve(({ pathname }, response) => sendFile(folder, pathname, response));
}
