const isDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(code));

/**
 * Typed or pasted text with its look-alikes made plain: the digits of any script, full-width
 * forms, dashes and spaces. Not NFKC, which would turn 5² into 52.
 */
export function plainText(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/(?!\d)\p{Nd}/gu, (digit) => {
      // Unicode keeps each script's digits in a run from zero to nine.
      const code = digit.codePointAt(0) ?? 0;
      let zero = code;
      while (isDigit(zero - 1)) zero--;
      return `${(code - zero) % 10}`;
    })
    .replace(/[\u2010-\u2015\u2212\ufe63]/g, '-')
    .replace(/[’ʼ]/g, "'")
    .replace(/\s+/g, ' ')
    .trim();
}
