import type { Document } from './document';
import { firstSentence } from './reference/comments';

type Described = Document & { readonly description: string };

/** `llms.txt`, which lists the pages as Markdown, and `llms-full.txt`, which holds them all. */
export function llmsFiles(
  manual: readonly Described[],
  reference: readonly Described[],
): Record<string, string> {
  const item = ({ title, file }: Document, note: string): string =>
    `- [${title}](${file})${note && `: ${note}`}`;
  const exportsOf = ({ path }: Document): string =>
    reference.flatMap(({ title, trail }) => (trail[1]?.path === path ? title : [])).join(', ');
  const entryPoints = reference.filter(({ trail }) => trail.length === 1);

  const index = [
    '# Fieldwork',
    `> ${manual[0]?.description}`,
    'The links are relative to this file. [llms-full.txt](llms-full.txt) holds all the pages in one.',
    '## Manual',
    manual.map((page) => item(page, firstSentence(page.description))).join('\n'),
    '## Reference',
    entryPoints.map((page) => item(page, exportsOf(page))).join('\n'),
  ];
  const whole = [...manual, ...reference.filter(({ kind }) => kind)].map(
    ({ file, markdown }) => `<!-- ${file} -->\n\n${markdown}`,
  );
  return { 'llms.txt': `${index.join('\n\n')}\n`, 'llms-full.txt': whole.join('\n') };
}
