// New Angular apps outside the checkout, into which the package is installed as a user would.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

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

export function run(command, cwd, PATH = env.PATH) {
  const { status, stdout, stderr } = spawnSync(command, {
    cwd,
    env: { ...env, PATH },
    shell: true,
    encoding: 'utf8',
  });
  assert.equal(status, 0, `${command}\n${stdout}${stderr}`);
  return stdout + stderr;
}

/** Packs the checkout into `scratch`, and gives the tarball. */
export function pack(scratch) {
  const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));
  run(`npm pack --pack-destination "${scratch}"`);
  return join(scratch, `${name}-${version}.tgz`);
}

/** Makes an app in `scratch`, with nothing installed yet. Gives its folder, and a way to run in it. */
export function newApp(scratch, name, major) {
  const [app, PATH] = [join(scratch, name), pathFor(scratch, major)];
  run(
    `npx -y @angular/cli@${major} new app --directory ${name} --minimal --defaults --skip-git --skip-install --no-routing`,
    scratch,
    PATH,
  );
  // The CLI asks for packages as new as itself, which a registry mirror may not have yet.
  const manifest = join(app, 'package.json');
  writeFileSync(
    manifest,
    readFileSync(manifest, 'utf8').replace(/("@angular\/[\w-]+": )".*"/g, `$1"^${major}.0.0"`),
  );
  return { app, inApp: (command) => run(command, app, PATH) };
}

/** Angular 22 needs a later Node than this workspace does, so one is fetched from npm. */
function pathFor(scratch, major) {
  if (major < 22 || parseInt(process.versions.node) >= 24) return env.PATH;
  const folder = join(scratch, 'node');
  const binary = `node-${process.platform === 'darwin' && process.arch === 'arm64' ? 'bin-' : ''}${process.platform}-${process.arch}`;
  if (!existsSync(folder)) {
    mkdirSync(folder);
    run(`npm init -y && npm install ${binary}@24`, folder);
  }
  return join(folder, 'node_modules', binary, 'bin') + delimiter + env.PATH;
}
