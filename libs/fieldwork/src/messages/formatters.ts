/** Formats the parts of a message through `Intl`. */
export interface Formatters {
  /** A number as the locale writes it, never rounded. */
  number(value: number): string;
  /** The form that fits `count` in the catalog's language. `#` in it stands for the number. */
  plural(
    count: number,
    forms: Partial<Record<Intl.LDMLPluralRule, string>> & { other: string },
  ): string;
  /** Items joined as the catalog's language does it: "a, b and c", or "a, b or c". */
  list(items: readonly string[], joiner?: 'and' | 'or'): string;
}

/**
 * Numbers follow `locale` and grammar follows `language`. They differ when, say, English messages
 * are shown in a German app.
 */
export function createFormatters(locale: string, language: string): Formatters {
  let numbers: Intl.NumberFormat | undefined;
  let plurals: Intl.PluralRules | undefined;

  const number = (value: number): string => {
    // An app may use one of our keys with a payload of its own. That must not show as "NaN".
    if (typeof value !== 'number') throw new TypeError(`${value} is not a number`);
    return (numbers ??= new Intl.NumberFormat(locale, { maximumFractionDigits: 20 })).format(value);
  };

  return {
    number,
    plural: (count, forms) => {
      const form = forms[(plurals ??= new Intl.PluralRules(language)).select(count)];
      return (form ?? forms.other).replace('#', number(count));
    },
    list: (items, joiner) =>
      new Intl.ListFormat(language, {
        type: joiner === 'or' ? 'disjunction' : 'conjunction',
      }).format(items),
  };
}
