import type { ParseSourceSpan } from '@angular/compiler';
import type { AST, Rule } from 'eslint';
import type { Component } from './components';

/** Where a part of a template is in the file that is being linted. */
export function rangeOf({ offset }: Component, { start, end }: ParseSourceSpan): AST.Range {
  return [offset + start.offset, offset + end.offset];
}

export function locationOf(
  { sourceCode }: Rule.RuleContext,
  component: Component,
  span: ParseSourceSpan,
): AST.SourceLocation {
  const [start, end] = rangeOf(component, span);
  return { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
}
