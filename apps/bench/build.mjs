import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

/** Builds one file of src/forms for production. Gives its folder, its script and the gzipped bytes. */
export function build(name) {
  const output = `dist/bench/${name}`;
  const args = [
    'nx',
    'run',
    'bench:form',
    `--browser=apps/bench/src/forms/${name}.ts`,
    `--outputPath=${output}`,
  ];
  execFileSync('npx', args, { encoding: 'utf8' });

  const folder = `${output}/browser`;
  const scripts = readdirSync(folder).filter((file) => file.endsWith('.js'));
  const script = scripts.map((file) => readFileSync(`${folder}/${file}`, 'utf8')).join('');
  return { name, folder, script, bytes: gzipSync(script, { level: 9 }).length };
}
