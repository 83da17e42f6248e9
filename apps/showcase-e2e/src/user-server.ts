import express, { type RequestHandler } from 'express';
import { body, validationResult } from 'express-validator';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { resolve } from 'node:path';

/** Serves the showcase and a real user API on loopback. `before` runs ahead of each sign-up. */
export async function startUserServer() {
  const app = express();
  const api = {
    users: [] as { email: string }[],
    before: ((_request, _response, next) => next()) as RequestHandler,
  };
  // Outside production, Express answers a fault with its stack trace. As "test", it logs none.
  app.set('env', 'test');
  app.get('/api/usernames', (_request, response) => response.json({ free: true }));
  app.post(
    '/api/users',
    express.json(),
    (request, response, next) => api.before(request, response, next),
    body('password').isLength({ min: 16 }).withMessage('Use at least 16 characters'),
    (request, response) => {
      const result = validationResult(request);
      if (!result.isEmpty()) return response.status(400).json({ errors: result.array() });
      api.users.push(request.body);
      return response.status(201).json({ username: request.body.username });
    },
  );
  app.use(express.static(resolve(import.meta.dirname, '../../../dist/showcase-checked/browser')));

  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  return Object.assign(api, {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  });
}
