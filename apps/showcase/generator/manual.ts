import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { DemoNote } from './demos';
import type { Document } from './document';

const START = { path: 'docs', title: 'Getting started' };
const FIELD_PAGES = 'docs/fields';

/** The README, every page of `docs/` and the contributors' guide, in the order of the README's table. */
export function readManual(root: string): Document[] {
  const readme = readFileSync(join(root, 'README.md'), 'utf8');
  const listed = [...readme.matchAll(/^\| *\[.+?\]\((.+?\.md)[#)]/gm)].map(([, file]) => file);
  const rank = (file: string): number =>
    listed.includes(file) ? listed.indexOf(file) : listed.length;

  const pages = pagesIn(root, 'docs')
    .concat(existsSync(join(root, 'CONTRIBUTING.md')) ? 'CONTRIBUTING.md' : [])
    .sort((a, b) => rank(a) - rank(b))
    .map((file) => readPage(root, file, `docs/${basename(file, '.md').toLowerCase()}`));
  return [{ ...START, file: 'README.md', markdown: readme, trail: [] }, ...pages];
}

/** The pages of `docs/fields/`. Each has the address of the demo of the same name, and shows under it. */
export function readFieldPages(root: string): Document[] {
  if (!existsSync(join(root, FIELD_PAGES))) return [];
  return pagesIn(root, FIELD_PAGES).map((file) =>
    readPage(root, file, `fields/${basename(file, '.md')}`),
  );
}

/** A field's page shows only with its demo, and a demo cannot open without its page. */
export function unpairedFields(manual: readonly Document[], demos: readonly DemoNote[]): string[] {
  const lacksDemo = ({ file, path }: Document): boolean =>
    file.startsWith(`${FIELD_PAGES}/`) && !demos.some(({ guide }) => guide === path);
  const lacksPage = ({ guide }: DemoNote): boolean =>
    !!guide && !manual.some(({ path }) => path === guide);
  return [
    ...manual.filter(lacksDemo).map(({ file }) => `${file}: no demo in pages.ts has this name.`),
    ...demos.filter(lacksPage).map(({ path }) => `docs/${path}.md: the demo needs this page.`),
  ];
}

function pagesIn(root: string, folder: string): string[] {
  return readdirSync(join(root, folder))
    .filter((name) => name.endsWith('.md'))
    .sort()
    .map((name) => `${folder}/${name}`);
}

function readPage(root: string, file: string, path: string): Document {
  const markdown = readFileSync(join(root, file), 'utf8');
  const title = /^# (.+)/.exec(markdown)?.[1];
  if (!title) throw new Error(`${file} must start with a title.`);
  return { file, path, title, markdown, trail: [{ ...START, title: 'Manual' }] };
}

/** The first block of commands under the README's "Install". */
export function installCommands(readme: string): string {
  const section = readme.split(/^## /m).find((text) => text.startsWith('Install\n'));
  const commands = /^```sh\n(.*?)\n```/ms.exec(section ?? '')?.[1];
  if (!commands) throw new Error('README.md needs an `sh` block under "## Install".');
  return commands;
}
