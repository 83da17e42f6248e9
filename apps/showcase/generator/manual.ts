import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Document } from './document';

const START = { path: 'docs', title: 'Getting started' };

/** The README, every page of `docs/` and the contributors' guide, in the order of the README's table. */
export function readManual(root: string): Document[] {
  const read = (file: string): string => readFileSync(join(root, file), 'utf8');
  const readme = read('README.md');
  const listed = [...readme.matchAll(/^\| *\[.+?\]\((.+?\.md)[#)]/gm)].map(([, file]) => file);
  const rank = (file: string): number =>
    listed.includes(file) ? listed.indexOf(file) : listed.length;

  const pages = readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .sort()
    .map((name) => `docs/${name}`)
    .concat(existsSync(join(root, 'CONTRIBUTING.md')) ? 'CONTRIBUTING.md' : [])
    .sort((a, b) => rank(a) - rank(b))
    .map((file): Document => {
      const markdown = read(file);
      const title = /^# (.+)/.exec(markdown)?.[1];
      if (!title) throw new Error(`${file} must start with a title.`);
      const path = `docs/${basename(file, '.md').toLowerCase()}`;
      return { file, path, title, markdown, trail: [{ ...START, title: 'Manual' }] };
    });
  return [{ ...START, file: 'README.md', markdown: readme, trail: [] }, ...pages];
}

/** The first block of commands under the README's "Install". */
export function installCommands(readme: string): string {
  const section = readme.split(/^## /m).find((text) => text.startsWith('Install\n'));
  const commands = /^```sh\n(.*?)\n```/ms.exec(section ?? '')?.[1];
  if (!commands) throw new Error('README.md needs an `sh` block under "## Install".');
  return commands;
}
