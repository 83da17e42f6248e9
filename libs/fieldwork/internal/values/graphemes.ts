let segmenter: Intl.Segmenter | undefined;

/** Each step through a segmenter's result costs time in proportion to the whole text. */
const CHUNK = 256;

/** For Firefox before 125: a flag, or a character with its marks, skin tone and joined emoji. */
const CLUSTER =
  /\r\n|\p{Cc}|(?:\p{RI}{2}|.)(?:\u200d\p{ExtPict}|\p{M}|\p{EMod}|\p{Gr_Ext}|\u200d|[\u1160-\u11ff])*/gsu;

/** Splits text into the characters that a reader sees: a joined emoji is one. */
export function graphemes(text: string): string[] {
  if (/^[ -~\n]*$/.test(text)) return text.split('');
  if (!Intl.Segmenter) return text.match(CLUSTER) ?? [];
  segmenter ??= new Intl.Segmenter();

  const found: string[] = [];
  for (let start = 0, size = CHUNK; start < text.length;) {
    // A chunk must not end in the middle of a surrogate pair.
    const end = start + size + Number((text.codePointAt(start + size - 1) ?? 0) > 0xffff);
    const from = start;
    for (const { segment } of segmenter.segment(text.slice(start, end))) {
      // The last one may go on in the next chunk.
      if (start + segment.length === end && end < text.length) break;
      found.push(segment);
      start += segment.length;
      if (start - from >= CHUNK) break;
    }
    size = start === from ? size * 2 : CHUNK;
  }
  return found;
}
