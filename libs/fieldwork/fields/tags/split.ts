/** The commas of Latin, Chinese, Japanese and Arabic keyboards. */
export const TYPED: RegExp = /[,，、،]/;
/** Also what spreadsheets and mail programs put between items. */
export const PASTED: RegExp = /[,，、،;；\t\r\n]/;

/**
 * Cuts text at separators, but not at a comma in quotes, as in `"Lee, Kim" <kim@example.com>`. The
 * last part is what follows the last separator. While typing, a quote that is still open counts too.
 */
export function splitTags(text: string, separators: RegExp): string[] {
  const parts = [''];
  const quoted = separators === TYPED ? /"[^"]*"?/y : /"[^"\r\n]*"/y;
  for (let at = 0; at < text.length;) {
    quoted.lastIndex = at;
    // In 27" monitor, it is no quote.
    const piece = (!parts.at(-1)?.trim() && quoted.exec(text)?.[0]) || text.charAt(at);
    if (piece.length === 1 && separators.test(piece)) parts.push('');
    else parts[parts.length - 1] += piece;
    at += piece.length;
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
