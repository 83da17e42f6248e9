import { createHighlighter, type BundledLanguage } from 'shiki';
import { escapeHtml } from './html';

/** Gives code as a block of HTML, with a button that copies it. */
export type Highlight = (code: string, language?: string) => string;

const GRAMMARS: Record<string, BundledLanguage> = {
  ts: 'angular-ts',
  html: 'angular-html',
  css: 'css',
  diff: 'diff',
  json: 'json',
  sh: 'shellscript',
};

/** The classes that the site's styles colour, and the scopes of each. */
const CLASSES = Object.entries({
  '': ['keyword.operator', 'string.unquoted', 'meta.template.expression'],
  comment: ['comment'],
  string: ['string', 'markup.inserted'],
  word: ['keyword', 'storage', 'constant.language', 'keyword.operator.new'],
  tag: ['entity.name.tag', 'entity.name.function', 'entity.name.command'],
  name: ['entity.name.type', 'support.type', 'entity.other.attribute-name', 'constant.numeric'],
  removed: ['markup.deleted'],
});

// Shiki deals in colours, so each class stands in the theme as one.
const colourOf = (index: number): string => `#00000${index}`;

export async function createHighlight(): Promise<Highlight> {
  const settings = CLASSES.map(([, scope], index) => ({
    scope,
    settings: { foreground: colourOf(index) },
  }));
  const theme = { name: 'classes', fg: colourOf(0), bg: '#ffffff', settings };
  const shiki = await createHighlighter({
    langs: Object.values(GRAMMARS),
    themes: [theme],
  });

  return (code, language = '') => {
    const lines = shiki
      .codeToTokensBase(code, {
        lang: GRAMMARS[language] ?? 'text',
        theme,
        tokenizeTimeLimit: 0,
      })
      .map((tokens) =>
        tokens
          .map(({ content, color }) => {
            const name = CLASSES.find((_, index) => colourOf(index) === color)?.[0];
            const text = escapeHtml(content);
            return name ? `<span class="${name}">${text}</span>` : text;
          })
          .join(''),
      );
    return (
      `<div class="listing"><pre tabindex="0" role="group" aria-label="Code">${lines.join('\n')}</pre>` +
      '<button type="button" class="copy">Copy</button></div>'
    );
  };
}
