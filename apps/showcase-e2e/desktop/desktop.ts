import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { test as base, expect } from '@playwright/test';

export const SCREEN = { width: 1280, height: 1024 };

/** A display, a session bus and a home folder that nothing else uses, with a real keyboard. */
export class Desktop {
  readonly home = mkdtempSync(join(tmpdir(), 'fieldwork-desktop-'));
  readonly env: Record<string, string> = {
    PATH: process.env['PATH']!,
    HOME: this.home,
    XDG_RUNTIME_DIR: this.home,
    LANG: 'C.UTF-8',
    TZ: 'UTC',
    GSETTINGS_BACKEND: 'memory',
    GTK_USE_PORTAL: '0',
  };

  private readonly children: ChildProcess[] = [];

  async start() {
    const size = `${SCREEN.width}x${SCREEN.height}x24`;
    // `-r`: under load, a release can come so late that the key would repeat.
    const display = ['-displayfd', '1', '-r', '-nolisten', 'tcp', '-noreset', '-screen', '0', size];
    this.env['DISPLAY'] =
      `:${await firstLine(this.spawn('Xvfb', [...display, '-fbdir', this.home]))}`;
    const bus = this.spawn('dbus-daemon', ['--session', '--nofork', '--print-address']);
    this.env['DBUS_SESSION_BUS_ADDRESS'] = await firstLine(bus);
    await firstLine(this.spawn('openbox', ['--startup', 'echo ready']));
  }

  /** Starts a program in a process group of its own. The kernel ends it if the tests are killed. */
  spawn(program: string, args: string[], env: Record<string, string> = {}) {
    const child = spawn('setpriv', ['--pdeathsig', 'KILL', program, ...args], {
      env: { ...this.env, ...env },
      stdio: ['ignore', 'pipe', 'ignore'],
      detached: true,
    });
    child.stdout.resume();
    this.children.push(child);
    return child;
  }

  async run(program: string, ...args: string[]) {
    const options = { env: this.env, timeout: 30_000, killSignal: 'SIGKILL' } as const;
    return (await promisify(execFile)(program, args, options)).stdout;
  }

  /** Presses keys and types text in turn. A word in braces is an X key: `Ada{shift+Tab}`. */
  async keys(script: string) {
    for (const [text, chord] of script.matchAll(/\{(.+?)\}|[^{]+/g)) {
      const [key, held] = chord?.split('+').reverse() ?? [];
      if (!key) await this.run('xdotool', 'type', '--delay', '40', '--', text);
      // By itself xdotool lets go of the modifier first, and Orca then takes the key for a plain one.
      else if (held) await this.run('xdotool', 'keydown', held, 'key', key, 'keyup', held);
      else await this.run('xdotool', 'key', key);
    }
  }

  /**
   * Clicks until the page hears a key, so that none can go to the browser's own controls.
   * `evaluate` runs a script in the page.
   */
  async giveKeyboard(evaluate: (script: string) => Promise<unknown>) {
    await evaluate(`(${coverPage})()`);
    await expect(async () => {
      await this.run('xdotool', 'mousemove', '600', '600', 'click', '1', 'key', 'shift');
      const isCovered = () => evaluate('!!document.getElementById("cover")');
      await expect.poll(isCovered, { timeout: 3000, intervals: [50] }).toBe(false);
    }).toPass({ timeout: 60_000 });
    // A pointer that rests on the page would hover over whatever scrolls under it.
    await this.run('xdotool', 'mousemove', '0', `${SCREEN.height - 1}`);
  }

  async stop() {
    for (const child of this.children.reverse()) {
      if (!child.pid || child.exitCode !== null || child.signalCode) continue;
      // Xvfb removes its socket only if it is asked to end.
      process.kill(-child.pid, child.spawnargs.includes('Xvfb') ? 'SIGTERM' : 'SIGKILL');
      await once(child, 'exit');
    }
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** Runs in the page. It takes the click, whatever is under it, and goes at the first key after. */
function coverPage() {
  const cover = Object.assign(document.createElement('div'), { id: 'cover' });
  cover.style.cssText = 'position: fixed; inset: 0; z-index: 9999';
  cover.onclick = () => addEventListener('keyup', () => cover.remove(), { once: true });
  document.body.append(cover);
}

function firstLine(child: ChildProcess) {
  return new Promise<string>((resolve, reject) => {
    createInterface(child.stdout!).once('line', resolve);
    child.once('error', reject);
    child.once('exit', () => reject(new Error(`${child.spawnargs[3]} ended. Is it installed?`)));
  });
}

export const test = base.extend<object, { desktop: Desktop }>({
  desktop: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
    async ({}, use) => {
      const desktop = new Desktop();
      try {
        await desktop.start();
        await use(desktop);
      } finally {
        await desktop.stop();
      }
    },
    { scope: 'worker', timeout: 60_000 },
  ],
});
