import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

export interface DemoNote {
  readonly path: string;
  readonly title: string;
  readonly lead: string;
  /** The path of the manual's page that shows under it. */
  readonly guide?: string;
  /** All its source, as one text. */
  readonly source: string;
}

type Listed = Omit<DemoNote, 'source'> & { sources: string[] };

/** The demos that the app lists. Its list imports each lazily, so it runs here with no Angular. */
export async function readDemos(root: string): Promise<DemoNote[]> {
  const read = (file: string): string => readFileSync(join(root, file), 'utf8');
  const script = ts.transpile(read('apps/showcase/src/app/pages.ts'), {
    module: ts.ModuleKind.ESNext,
    target: ts.ScriptTarget.ESNext,
  });
  const lists: Record<'FIELDS' | 'EXAMPLES', Listed[]> = await import(
    `data:text/javascript,${encodeURIComponent(script)}`
  );
  const folderOf = (file: string): string =>
    file.startsWith('demos/') ? 'apps/showcase/src/app' : 'libs/examples';

  return [...lists.FIELDS, ...lists.EXAMPLES].map(({ path, title, lead, guide, sources }) => ({
    path,
    title,
    lead,
    guide,
    source: sources.map((file) => read(join(folderOf(file), file))).join('\n'),
  }));
}
