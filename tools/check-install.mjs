// Installs the package as a user would, into new apps outside the checkout: its tarball into one of
// Angular 21, and a git URL into one of Angular 22. Each app gets the README's form, is built with and
// without zone.js, and is tried in Chromium. It is also rendered on the server, and migrated.
// The git URL gives the last commit, not the working tree.
import { chromium } from '@playwright/test';
import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { launchOptions } from './chromium.mjs';
import { newApp, pack } from './new-app.mjs';
import { serve } from './serve.mjs';
import { tryApp, tryMaterial } from './try-app.mjs';
import { buildReplay, tryReplay } from './try-replay.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'fieldwork-'));
const tarball = pack(scratch);
const sources = { tarball, git: `git+file://${resolve('.')}` };
const readmeForm = /^```ts\n(.*?)^```$/ms.exec(readFileSync('README.md', 'utf8'))[1];

function addTailwind(app, inApp) {
  inApp('npm install tailwindcss@4 @tailwindcss/postcss@4 postcss');
  writeFileSync(join(app, '.postcssrc.json'), '{ "plugins": { "@tailwindcss/postcss": {} } }');
  writeFileSync(join(app, 'src/styles.css'), "@import 'tailwindcss';");
}

function addBootstrap(app, inApp) {
  inApp('npm install bootstrap@5');
  writeFileSync(join(app, 'src/styles.css'), "@import 'bootstrap/dist/css/bootstrap-reboot.css';");
}

/** Converts tools/fixtures/existing with the app's own compiler. The build checks all of `src`. */
function migrate(app, inApp, major) {
  inApp(`npm install --legacy-peer-deps @angular/material@${major} @ngx-translate/core`);
  cpSync('tools/fixtures/existing/src', join(app, 'src/existing'), { recursive: true });
  const report = inApp('npx ng generate ngx-fieldwork:migrate --path src/existing');
  assert.match(report, /converted ([1-9]\d*) of \1 error blocks/);
  assert.doesNotMatch(inApp('npx ng build -c development'), /warn/i);
  console.log(`ok: Angular ${major}, migrate`);
}

/** Uses `FwMaterial` and the readers with the Material that `migrate` has installed. */
async function material(app, inApp, major) {
  cpSync('tools/fixtures/material/main.ts', join(app, 'src/main.ts'));
  inApp('npx ng build -c development');
  const { server, url } = await serve(join(app, 'dist/app/browser'));
  await tryMaterial(browser, url).finally(() => server.close());
  console.log(`ok: Angular ${major}, Material`);
}

async function replay(app, inApp, major) {
  const { server, url } = await serve(buildReplay(app, inApp, major));
  await tryReplay(browser, url).finally(() => server.close());
  console.log(`ok: Angular ${major}, server rendering with event replay`);
}

const browser = await chromium.launch(launchOptions);
try {
  for (const [major, kind] of [
    [21, 'tarball'],
    [22, 'git'],
  ]) {
    const { app, inApp } = newApp(scratch, `${kind}${major}`, major);
    inApp(`npm install "${sources[kind]}" zone.js`);

    // One app has Tailwind, and the other Bootstrap.
    if (kind === 'git') addTailwind(app, inApp);
    else addBootstrap(app, inApp);

    const settings = () =>
      ['angular.json', 'package.json'].map((file) => readFileSync(join(app, file), 'utf8'));
    inApp('npx ng add ngx-fieldwork --skip-confirmation');
    const added = settings();
    assert.match(added[0], /ngx-fieldwork\/theme\.css/);
    assert.match(added[1], new RegExp(`"@angular/cdk": "\\^${major}`));
    assert.match(added[0], kind === 'git' ? /resets\/tailwind\.css/ : /resets\/bootstrap\.css/);
    inApp('npx ng add ngx-fieldwork --skip-confirmation');
    assert.deepEqual(settings(), added, 'a second ng add changed something');

    writeFileSync(join(app, 'src/app/app.ts'), readmeForm);
    assert.doesNotMatch(inApp('npx ng build'), /warn/i);

    cpSync('tools/fixtures/consumer', join(app, 'src'), { recursive: true });
    // These files take the place of their twins, with what only Angular 22 has.
    if (major >= 22) cpSync('tools/fixtures/consumer-22', join(app, 'src'), { recursive: true });
    for (const zone of [false, true]) {
      // In development mode, where Angular checks more.
      inApp(`npx ng build -c development ${zone ? '--polyfills zone.js' : ''}`);
      const { server, url } = await serve(join(app, 'dist/app/browser'));
      await tryApp(browser, url, zone).finally(() => server.close());
      console.log(`ok: Angular ${major}, from the ${kind}, ${zone ? 'with zone.js' : 'zoneless'}`);
    }
    await replay(app, inApp, major);
    migrate(app, inApp, major);
    await material(app, inApp, major);
  }
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true, force: true });
}
