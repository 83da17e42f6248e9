import { posix } from 'node:path';
import type { EntryPointLink } from '../../src/app/content/model';
import type { Document } from '../document';
import { firstSentence } from './comments';
import type { EntryPoint } from './entry-points';
import { exportPage } from './export-page';
import type { Export } from './exports';
import { code, section, table } from './markdown';
import type { Usage } from './usage';

const HOME = { path: 'reference', title: 'Reference' };
const KINDS: Record<string, readonly Export['kind'][]> = {
  Components: ['component'],
  Directives: ['directive'],
  Functions: ['function'],
  Classes: ['class'],
  Constants: ['constant'],
  Types: ['interface', 'type'],
};

interface Group extends EntryPointLink {
  readonly specifier: string;
  readonly members: readonly Export[];
}

/** The index, a page for each entry point, and one for each export. */
export async function referencePages(
  entryPoints: readonly EntryPoint[],
  exports: readonly Export[],
  usage: Usage,
): Promise<{ outline: EntryPointLink[]; documents: Document[] }> {
  const groups = [...new Set(entryPoints.map(({ group }) => group))].map((title): Group => {
    const members = exports.filter(({ group }) => group === title);
    const specifier = entryPoints.find(({ group }) => group === title)?.specifier ?? '';
    return {
      title,
      members,
      path: `reference/${title}`,
      specifier: specifier.split('/').slice(0, 2).join('/'),
      exports: members.map(({ name, path }) => ({ path, title: name })),
    };
  });

  const documents = [indexPage(groups)];
  for (const group of groups) {
    const trail = [HOME, { path: group.path, title: group.specifier }];
    const pages = group.members.map((one) => exportPage(one, trail, usage));
    documents.push(groupPage(group), ...(await Promise.all(pages)));
  }
  return {
    documents,
    outline: groups.map(({ path, title, exports }) => ({ path, title, exports })),
  };
}

function linkTo({ name, path }: Export, from: string): string {
  return `[${code(name)}](${posix.relative(from, path)}.md)`;
}

function indexPage(groups: readonly Group[]): Document {
  const markdown = [
    `# ${HOME.title}`,
    'Every export, by the entry point that it is imported from. An app pays only for what it imports.',
    ...groups.map(({ specifier, members }) =>
      section(specifier, members.map((one) => linkTo(one, HOME.path)).join(' ')),
    ),
  ];
  return { ...HOME, trail: [], file: 'reference/index.md', markdown: markdown.join('\n\n') };
}

function groupPage({ path, specifier, members }: Group): Document {
  const sections = Object.entries(KINDS).map(([title, kinds]) => {
    const rows = members
      .filter(({ kind }) => kinds.includes(kind))
      .map((one) => [linkTo(one, HOME.path), firstSentence(one.text)]);
    return section(title, table(['Name', 'Description'], rows));
  });
  const markdown = [`# ${specifier}`, ...sections.filter(Boolean)].join('\n\n');
  return { path, title: specifier, trail: [HOME], file: `${path}.md`, markdown };
}
