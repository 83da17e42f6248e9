// Serves a folder of static files on the loopback address: node tools/serve.mjs <folder> <port>
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { pathToFileURL, URL } from 'node:url';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** Resolves to the server and its address. Port 0 takes any free one. */
export function serve(folder, port = 0) {
  const server = createServer((request, response) => {
    const path = join(folder, new URL(request.url, 'http://localhost').pathname);
    const file = [path, join(path, 'index.html')].find(
      (f) => existsSync(f) && statSync(f).isFile(),
    );
    if (!file) return response.writeHead(404).end();
    response.setHeader('content-type', `${TYPES[extname(file)] ?? 'text/plain'}; charset=utf-8`);
    // Isolation gives the page a precise clock.
    response.setHeader('cross-origin-opener-policy', 'same-origin');
    response.setHeader('cross-origin-embedder-policy', 'require-corp');
    response.end(readFileSync(file));
  });
  return new Promise((resolve) =>
    server.listen(port, '127.0.0.1', () =>
      resolve({ server, url: `http://127.0.0.1:${server.address().port}` }),
    ),
  );
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  await serve(process.argv[2], Number(process.argv[3]));
}
