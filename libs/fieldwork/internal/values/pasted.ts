// What comes along with pasted text, and how each kind of value is rid of it.

const INVISIBLE = /[\p{Cf}\p{Default_Ignorable_Code_Point}]/gu;
const DIRECTION_MARKS = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;
const RIGHT_TO_LEFT = /(?=\p{L})[\u0590-\u08ff\ufb1d-\ufefc]/u;

/** Text without anything that cannot be seen, but for white space. */
export function visible(text: string): string {
  return text.replace(INVISIBLE, '');
}

/**
 * A line of free text, without the marks that mean nothing in it. Joiners spell words and emoji, and
 * direction marks order right-to-left text, so those stay.
 */
export function freeText(text: string): string {
  if (!visible(text).trim()) return visible(text);
  const line = text.replace(/\ufeff|^\u200b|\u200b$/g, '');
  return RIGHT_TO_LEFT.test(line) ? line : line.replace(DIRECTION_MARKS, '');
}

/** Visible text, with the full-width forms of East Asian keyboards made ordinary. */
function halfWidth(text: string): string {
  return visible(text).replace(/[\uff01-\uff5e]/g, (wide) =>
    String.fromCharCode(wide.charCodeAt(0) - 0xfee0),
  );
}

/**
 * A number, a date or a code with its look-alikes made plain: the digits of any script, full-width
 * forms, dashes and spaces. Not NFKC, which would turn 5² into 52.
 */
export function plainText(text: string): string {
  return halfWidth(text)
    .replace(/(?!\d)\p{Nd}/gu, (digit) => {
      // Unicode keeps each script's digits in a run from zero to nine.
      const code = digit.codePointAt(0) ?? 0;
      let zero = code;
      while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
      return `${(code - zero) % 10}`;
    })
    .replace(/[\u2010-\u2015\u2212\ufe63]/g, '-')
    .replace(/[’ʼ]/g, "'")
    .replace(/\s+/g, ' ')
    .trim();
}

/** A phone number, also from a `tel:` link. */
export function phoneIn(text: string): string {
  return plainText(text).replace(/^tel: ?(.*)/i, linkTarget);
}

/** The address in `Kim <kim@example.com>` or in a `mailto:` link. Text with two stays as it is. */
export function addressIn(text: string): string {
  const line = halfWidth(text).trim();
  const [, name = '', inner = line] = /^([^<>]*)<([^<>]*)>[,;]?$/.exec(line) ?? [];
  const address = inner
    .trim()
    .replace(/^mailto:([^?]*).*/i, linkTarget)
    .replace(/[,;]$/, '');
  const hasAnother = name.replace(address, '').includes('@');
  return address.includes('@') && !hasAnother ? address : line;
}

function linkTarget(link: string, target: string): string {
  try {
    return decodeURIComponent(target);
  } catch {
    return link;
  }
}
