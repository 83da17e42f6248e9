import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { expect } from '@playwright/test';
import { SCREEN, type Desktop } from '../desktop';

/** A command of the WebDriver protocol, by its path within the session. */
export type Command = <T>(path: string, body: object) => Promise<T>;

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Starts WebKitGTK. Playwright drives only its own build of WebKit, so this speaks plain WebDriver. */
export async function startWebKit(desktop: Desktop, baseURL: string): Promise<Command> {
  const port = await freePort();
  desktop.spawn('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], {
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    NO_AT_BRIDGE: '1',
  });

  async function call<T>(path: string, body?: object): Promise<T> {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method: body ? 'POST' : 'GET',
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(60_000),
    });
    const { value } = await response.json();
    if (!response.ok)
      throw new Error(`${value.error} at ${JSON.stringify(body)}: ${value.message}`);
    return value;
  }

  await expect(() => call('/status')).toPass({ timeout: 30_000, intervals: [100] });
  const { host } = new URL(baseURL);
  const alwaysMatch = {
    // It has no switch for name lookup. With the test's server as its proxy, it looks up none.
    proxy: { proxyType: 'manual', httpProxy: host, sslProxy: host },
    timeouts: { implicit: 20_000, pageLoad: 50_000 },
    unhandledPromptBehavior: 'accept',
  };
  const { sessionId } = await call<{ sessionId: string }>('/session', {
    capabilities: { alwaysMatch },
  });
  await call(`/session/${sessionId}/window/rect`, { x: 0, y: 0, ...SCREEN });
  return (path, body) => call(`/session/${sessionId}${path}`, body);
}
