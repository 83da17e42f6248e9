import type { Document } from '../document';
import type { Export } from './exports';
import { blockUsing } from './usage';

export function isTemplate(example: string): boolean {
  return /^(<|@(if|for|let)\b)/.test(example);
}

/** Those of its comment, or else the shortest block of the manual that uses it. */
export function examplesOf(one: Export, manual: readonly Document[]): readonly string[] {
  if (one.examples.length) return one.examples;
  const tag = /\/locales\/(.+)/.exec(one.specifier)?.[1];
  if (tag) return [`provideFieldwork({ locale: '${tag}', messages: ${one.name} });`];
  return [blockUsing(one, manual) ?? []].flat();
}
