import type { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { breakBefore, insert, lineEnding, type Edit } from '../edits';
import type { Localizer } from '../template/i18n';
import { pathsIn, readText } from './files';

const TYPES = '/// <reference types="@angular/localize" />';

/** Whether a translation file has the SHA-1 ids of old XLIFF, which `$localize` does not give. */
export function hasLegacyIds(tree: Tree): boolean {
  return pathsIn(tree.root, (name) => /\.(xlf|xliff)$/.test(name)).some((path) =>
    /\bid="[\da-f]{40}"/.test(readText(tree, path) ?? ''),
  );
}

/** The `$localize` strings that a component's class is to get. */
export class ClassTexts implements Localizer {
  readonly #sources = new Map<string, string>();

  /** `taken` is any text in which a new name must not occur. */
  constructor(
    private readonly declaration: ts.ClassDeclaration,
    private readonly taken: string,
    readonly hasLegacyIds: () => boolean,
  ) {}

  get file(): ts.SourceFile {
    return this.declaration.getSourceFile();
  }

  nameFor(words: string[], source: string): string {
    const base = [...words, 'message']
      .join(' ')
      .replace(/^[^a-z]+/i, '')
      .replace(/[^a-z\d]+(.)/gi, (_, first: string) => first.toUpperCase());
    const isFree = (name: string): boolean =>
      !this.taken.includes(name) && (this.#sources.get(name) ?? source) === source;
    let name = base;
    for (let suffix = 2; !isFree(name); suffix++) name = base + suffix;
    this.#sources.set(name, source);
    return name;
  }

  /** Declares those that the converted blocks read. */
  edits(used: string[]): Edit[] {
    const { members } = this.declaration;
    const { text } = this.file;
    const eol = lineEnding(text);
    const gap = (members[0] && breakBefore(text, members[0].getStart())) ?? `${eol}  `;
    const lines = [...this.#sources]
      .filter(([name]) => used.includes(name))
      .map(([name, source]) => `${gap}protected readonly ${name} = ${source};`);
    return lines.length ? [insert(members.pos, lines.join('') + eol)] : [];
  }
}

/** An app that marks only its templates may not have the type of `$localize`. */
export function typeEdits({ text }: ts.SourceFile): Edit[] {
  if (/\$localize|@angular\/localize/.test(text)) return [];
  return [insert(text.startsWith('\uFEFF') ? 1 : 0, TYPES + lineEnding(text))];
}
