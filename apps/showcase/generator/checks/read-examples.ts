import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseComment } from '../reference/comments';

export interface Example {
  /** Where it is from, as `file:line`. */
  readonly of: string;
  readonly text: string;
}

/** Every `@example` in the source under `folder`, be it on an export, a member or anything else. */
export function readExamples(folder: string): Example[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /(?<!\.spec)\.ts$/.test(name))
    .flatMap((name) => {
      const source = readFileSync(join(folder, name), 'utf8');
      return [...source.matchAll(/^ *(\/\*\*.*?\*\/)/gms)].flatMap(({ 1: comment = '', index }) => {
        const of = `${name}:${source.slice(0, index).split('\n').length}`;
        return parseComment(comment).examples.map((text) => ({ of, text }));
      });
    });
}
