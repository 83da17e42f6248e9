// Installs the package as a user would: from its tarball and from a git URL, into new Angular 21
// and 22 apps outside the checkout. Each app gets the README's form, is built with and without
// zone.js, and is tried in Chromium. The git URL gives the last commit, not the working tree.
import { chromium } from '@playwright/test';
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { launchOptions } from './chromium.mjs';
import { serve } from './serve.mjs';
import { tryApp } from './try-app.mjs';

// What `npm run` has set belongs to this checkout, and not to the new apps.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|command|config_(local_prefix|allow_scripts))|INIT_CWD|NX_)/i.test(
        name,
      ),
  ),
);
Object.assign(env, { NG_CLI_ANALYTICS: 'false', NO_COLOR: '1' });

function run(command, cwd, PATH = env.PATH) {
  const { status, stdout, stderr } = spawnSync(command, {
    cwd,
    env: { ...env, PATH },
    shell: true,
    encoding: 'utf8',
  });
  assert.equal(status, 0, `${command}\n${stdout}${stderr}`);
  return stdout + stderr;
}

const scratch = mkdtempSync(join(tmpdir(), 'fieldwork-'));
const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));
const tarball = join(scratch, `${name}-${version}.tgz`);
run(`npm pack --pack-destination "${scratch}"`);
run(`npx publint --strict "${tarball}"`);
const sources = { tarball, git: `git+file://${resolve('.')}` };
const readmeForm = /^```ts\n(.*?)^```$/ms.exec(readFileSync('README.md', 'utf8'))[1];

/** Angular 22 needs a later Node than this workspace does, so one is fetched from npm. */
function pathFor(major) {
  if (major < 22 || parseInt(process.versions.node) >= 24) return env.PATH;
  const folder = join(scratch, 'node');
  mkdirSync(folder);
  const binary = `node-${process.platform === 'darwin' && process.arch === 'arm64' ? 'bin-' : ''}${process.platform}-${process.arch}`;
  run(`npm init -y && npm install ${binary}@24`, folder);
  return join(folder, 'node_modules', binary, 'bin') + delimiter + env.PATH;
}

const browser = await chromium.launch(launchOptions);
try {
  for (const major of [21, 22]) {
    const PATH = pathFor(major);
    for (const [kind, source] of Object.entries(sources)) {
      const app = join(scratch, `${kind}${major}`);
      const inApp = (command) => run(command, app, PATH);
      run(
        `npx -y @angular/cli@${major} new app --directory ${kind}${major} --minimal --defaults --skip-git --skip-install --no-routing`,
        scratch,
        PATH,
      );
      // The CLI asks for packages as new as itself, which a registry mirror may not have yet.
      const manifest = join(app, 'package.json');
      writeFileSync(
        manifest,
        readFileSync(manifest, 'utf8').replace(/("@angular\/[\w-]+": )".*"/g, `$1"^${major}.0.0"`),
      );
      inApp(`npm install "${source}" zone.js`);

      const settings = () =>
        ['angular.json', 'package.json'].map((file) => readFileSync(join(app, file), 'utf8'));
      inApp('npx ng add ngx-fieldwork --skip-confirmation');
      const added = settings();
      assert.match(added[0], /ngx-fieldwork\/theme\.css/);
      assert.match(added[1], new RegExp(`"@angular/cdk": "\\^${major}`));
      inApp('npx ng add ngx-fieldwork --skip-confirmation');
      assert.deepEqual(settings(), added, 'a second ng add changed something');

      writeFileSync(join(app, 'src/app/app.ts'), readmeForm);
      assert.doesNotMatch(inApp('npx ng build'), /warn/i);

      cpSync('tools/fixtures/consumer', join(app, 'src'), { recursive: true });
      for (const zone of [false, true]) {
        // In development mode, where Angular checks more.
        inApp(`npx ng build -c development ${zone ? '--polyfills zone.js' : ''}`);
        const { server, url } = await serve(join(app, 'dist/app/browser'));
        await tryApp(browser, url, zone).finally(() => server.close());
        console.log(
          `ok: Angular ${major}, from the ${kind}, ${zone ? 'with zone.js' : 'zoneless'}`,
        );
      }
    }
  }
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true, force: true });
}
