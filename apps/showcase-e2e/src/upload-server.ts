import express from 'express';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { resolve } from 'node:path';

/**
 * Serves the showcase and takes uploads on loopback. A word in a file's name decides its fate:
 * `slow` waits for `release`, `virus` is refused, `huge` gets a 413, and `drop` loses its connection.
 */
export async function startUploadServer() {
  const app = express();
  const held = new Set<() => void>();
  const api = {
    /** The names of the files that have arrived, and of those whose sender hung up. */
    begun: [] as string[],
    aborted: [] as string[],
    isDropping: true,
    release() {
      held.forEach((finish) => finish());
      held.clear();
    },
  };

  app.post('/api/files', (request, response) => {
    const name = String(request.query['name']);
    api.begun.push(name);
    if (name.includes('drop') && api.isDropping) return void request.socket.destroy();
    response.on('close', () => response.writableEnded || api.aborted.push(name));
    const finish = () =>
      request.resume().on('end', () => {
        if (name.includes('huge')) response.status(413).send('<h1>Request Entity Too Large</h1>');
        else if (name.includes('virus'))
          response.status(422).json({ errors: { file: ['This file has a virus'] } });
        else response.json({ name, url: `/files/${name}` });
      });
    if (name.includes('slow')) held.add(finish);
    else finish();
  });
  app.use(express.static(resolve(import.meta.dirname, '../../../dist/showcase-checked/browser')));

  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  return Object.assign(api, {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  });
}
