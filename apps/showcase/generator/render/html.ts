import type { Token } from 'marked';

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The words of some Markdown, without its marks and its blocks of code. */
export function plainText(tokens: readonly Token[]): string {
  const textOf = (token: Token): string => {
    if (token.type === 'code' || token.type === 'image') return '';
    if (token.type === 'space') return ' ';
    if (token.type === 'list') return ` ${token.items.map(textOf).join(' ')} `;
    if (token.type === 'table') return ` ${token.rows.flat().map(textOf).join(' ')} `;
    if ('tokens' in token && token.tokens) return token.tokens.map(textOf).join('');
    return 'text' in token ? token.text : '';
  };
  return tokens.map(textOf).join('').replace(/\s+/g, ' ').trim();
}

/** The words in the blocks of code of some Markdown, each once. */
export function codeWords(tokens: readonly Token[]): string {
  const code = tokens.map((token) => (token.type === 'code' ? token.text : '')).join(' ');
  return [...new Set(code.match(/[A-Za-z]\w{2,}/g))].join(' ');
}

/** Makes the ids of one page as GitHub does, so that an anchor works in both places. */
export function createIds(): (text: string) => string {
  const counts = new Map<string, number>();
  return (text) => {
    const id = text
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-');
    const count = counts.get(id) ?? 0;
    counts.set(id, count + 1);
    return count ? `${id}-${count}` : id;
  };
}
