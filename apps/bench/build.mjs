import { execFileSync, execSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { newApp, pack } from '../../tools/new-app.mjs';

/** Builds one file of src/forms for production. Gives its folder, its script and the gzipped bytes. */
export function build(name, cwd = '.') {
  const output = `dist/bench/${name}`;
  // With the app's own settings, each build would check all the other forms too.
  const tsConfig = `tmp/bench/${name}.json`;
  const settings = {
    extends: '../../apps/bench/tsconfig.json',
    include: [`../../apps/bench/src/forms/${name}.ts`],
  };
  mkdirSync(join(cwd, 'tmp/bench'), { recursive: true });
  writeFileSync(join(cwd, tsConfig), JSON.stringify(settings));
  const args = [
    'nx',
    'run',
    'bench:form',
    `--browser=apps/bench/src/forms/${name}.ts`,
    `--outputPath=${output}`,
    `--tsConfig=${tsConfig}`,
  ];
  execFileSync('npx', args, { cwd, encoding: 'utf8' });
  return built(name, join(cwd, output));
}

/** Builds a form as it was at a commit, with this checkout's dependencies. */
export function buildAt(commit, name, scratch) {
  const folder = join(scratch, 'earlier');
  mkdirSync(folder);
  execSync(`git archive "${commit}" | tar -x -C "${folder}"`);
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  return build(name, folder);
}

/** Builds forms in a new app of another major of Angular. */
export function buildOn(major, names, scratch) {
  const { app, inApp } = newApp(scratch, 'app', major);
  inApp(`npm install "${pack(scratch)}" @angular/cdk@${major}`);
  return names.map((name) => {
    rmSync(join(app, 'src'), { recursive: true });
    for (const file of ['index.html', 'model.ts', 'run.ts', `forms/${name}.ts`])
      cpSync(`apps/bench/src/${file}`, join(app, 'src', file));
    writeFileSync(join(app, 'src/styles.css'), '');
    inApp(`npx ng build --browser src/forms/${name}.ts --output-path dist/${name}`);
    return built(name, join(app, 'dist', name));
  });
}

function built(name, output) {
  const folder = join(output, 'browser');
  const scripts = readdirSync(folder).filter((file) => file.endsWith('.js'));
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  const script = scripts.map(read).join('');
  const firstBytes = gzipped(
    [
      ...loadedWith(
        scripts.find((file) => file.startsWith('main')),
        folder,
      ),
    ]
      .map(read)
      .join(''),
  );
  return { name, folder, script, bytes: gzipped(script), firstBytes };
}

function gzipped(text) {
  return gzipSync(text, { level: 9 }).length;
}

/** A script and all that it imports statically, which a browser fetches before the page can start. */
function loadedWith(file, folder, found = new Set()) {
  if (found.has(file)) return found;
  found.add(file);
  const text = readFileSync(join(folder, file), 'utf8');
  for (const [, other] of text.matchAll(/(?:from|import)"\.\/([\w-]+\.js)"/g))
    loadedWith(other, folder, found);
  return found;
}
