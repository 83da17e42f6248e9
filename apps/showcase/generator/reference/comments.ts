import ts from 'typescript';

export interface Comment {
  /** Markdown. It is empty if there is no comment. */
  readonly text: string;
  readonly examples: readonly string[];
  readonly internal: boolean;
}

/** Reads the comment from its text, since TypeScript takes an example's `@Component` for a tag. */
export function commentOf(node: ts.Node): Comment {
  const host = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  const source = host.getSourceFile().text;
  const raw = (ts.getLeadingCommentRanges(source, host.pos) ?? [])
    .map(({ pos, end }) => source.slice(pos, end))
    .findLast((comment) => comment.startsWith('/**'));
  return parseComment(raw ?? '');
}

/** `raw` is a whole doc comment, with the marks that open and close it. */
export function parseComment(raw: string): Comment {
  const whole = raw.slice(3, -2).replace(/^[ \t]*\* ?/gm, '');
  const [text = '', ...examples] = whole
    .replace(/@internal\b/, '')
    .split(/^ ?@example\b/m)
    .map((part) => part.trim());
  // An example writes `&#64;` for an at sign that an editor would take for a tag.
  return {
    text,
    examples: examples.map((one) => one.replace(/&#64;(?=\w)/g, '@')),
    internal: /@internal\b/.test(whole),
  };
}

export function firstSentence(text: string): string {
  const [paragraph = ''] = text.split('\n\n');
  return paragraph.replace(/\s+/g, ' ').split(/(?<=\.) (?=[A-Z`])/)[0] ?? '';
}
