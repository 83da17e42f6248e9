/** The commas of Latin, Chinese, Japanese and Arabic keyboards. */
export const TYPED: RegExp = /[,，、،]/;
/** Also what spreadsheets and mail programs put between items. */
export const PASTED: RegExp = /[,，、،;；\t\r\n]/;

/**
 * Cuts text at separators, but not at a comma in quotes, as in `"Lee, Kim" <kim@example.com>`. The
 * last part is what follows the last separator. While typing, a quote that is still open counts too.
 */
export function splitTags(text: string, separators: RegExp): string[] {
  const parts: string[] = [];
  // Only the start of a part opens a quote. In 27" monitor, there is none.
  const quoted = separators === TYPED ? /\s*"[^"]*"?/y : /[^\S\t\r\n]*"[^"\r\n]*"/y;
  const separator = new RegExp(separators, 'g');
  for (let start = 0; start <= text.length;) {
    quoted.lastIndex = start;
    separator.lastIndex = quoted.test(text) ? quoted.lastIndex : start;
    const end = separator.exec(text)?.index ?? text.length;
    parts.push(text.slice(start, end));
    start = end + 1;
  }
  return parts;
}

/** A part without the spaces and the quotes around it. */
export function unwrap(part: string): string {
  return part
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^"([^"]*)"$/, '$1')
    .trim();
}
