import express from 'express';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { resolve } from 'node:path';

/** Serves the showcase and one product on loopback. A PATCH for an older ETag gets a 412. */
export async function startProductServer() {
  const app = express();
  const api = {
    product: {
      id: 7,
      revision: 0,
      price: '1234.50',
      launch: '2031-03-01T00:00:00',
      cutOff: null,
      category: 'Desks',
      labels: ['New'],
      warehouse: 'Oslo',
      onSale: true,
      supplier: 'Nordic Wood',
    } as { revision: number; [member: string]: unknown },
    /** The bodies of the requests that were taken. */
    patches: [] as object[],
    /** While this is set, every request is answered with it. */
    status: undefined as number | undefined,
    change(changes: object) {
      api.product = { ...api.product, ...changes, revision: api.product.revision + 1 };
    },
  };
  const etag = () => `"${api.product.revision}"`;

  app.all('/api/products/7', express.json(), (request, response) => {
    if (api.status) return response.sendStatus(api.status);
    if (request.method === 'PATCH') {
      if ((request.get('If-Match') ?? etag()) !== etag()) return response.sendStatus(412);
      api.patches.push(request.body);
      api.change(request.body);
    }
    return response.set({ ETag: etag(), 'Cache-Control': 'no-cache' }).json(api.product);
  });
  app.use(express.static(resolve(import.meta.dirname, '../../../dist/showcase-checked/browser')));

  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  return Object.assign(api, {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  });
}
