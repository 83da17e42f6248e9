import type { DemoNote } from '../demos';
import type { Document } from '../document';
import type { Export } from './exports';

/** Where exports are used. */
export interface Usage {
  readonly manual: readonly Document[];
  readonly demos: readonly DemoNote[];
}

/** The pages of the manual and the demos that import an export, or name it. */
export function usesOf(one: Export, { manual, demos }: Usage): Usage {
  // A plain word, such as `date`, counts only as a call.
  const call = one.parameters?.length ? '\\(' : '\\(\\)';
  const mention = `\`${one.name}${/[A-Z]/.test(one.name) ? '\\b' : call}`;
  const isNamedIn = (text: string): boolean =>
    new RegExp(mention).test(text) || (!!one.selector && text.includes(`\`${one.selector}\``));
  return {
    manual: manual.filter(({ markdown }) => isImportedIn(markdown, one) || isNamedIn(markdown)),
    demos: demos.filter(({ source }) => isImportedIn(source, one)),
  };
}

/** The shortest block of the manual that imports an export. */
export function blockUsing(one: Export, manual: readonly Document[]): string | undefined {
  return manual
    .flatMap(({ markdown }) => [...markdown.matchAll(/^```ts\n(.*?)\n```$/gms)])
    .map(([, block = '']) => block)
    .filter((block) => isImportedIn(block, one))
    .sort((a, b) => a.length - b.length)[0];
}

function isImportedIn(source: string, { name, specifier }: Export): boolean {
  return new RegExp(`import (type )?\\{[^}]*\\b${name}\\b[^}]*\\} from '${specifier}'`).test(
    source,
  );
}
