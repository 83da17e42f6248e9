const LETTERS: Record<string, string> = {
  ß: 'ss',
  ø: 'o',
  đ: 'd',
  ł: 'l',
  ı: 'i',
  æ: 'ae',
  œ: 'oe',
  ς: 'σ',
  '’': "'",
};

/** Text without case or accents, for comparing with what people type. */
export function fold(text: string): string {
  return (
    text
      .normalize('NFKD')
      .toLowerCase()
      // Accents, and the optional vowels of Hebrew and Arabic. In Indic scripts, marks are letters.
      .replace(/[\u0300-\u036f\u0591-\u05bd\u064b-\u0652]/g, '')
      .replace(/[ßøđłıæœς’]/g, (letter) => LETTERS[letter] ?? letter)
  );
}
