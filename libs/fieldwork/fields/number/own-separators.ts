import { plainText } from 'ngx-fieldwork/internal';
import type { NumberCodec } from './number-codec';

/**
 * Knows whether the group separators in a box are still those that the field wrote. One more digit
 * in 9,876 leaves the comma out of place, and nobody meant anything by that.
 */
export class OwnSeparators {
  /** What the latest `input` event says was put in. */
  inserted = '';
  #own?: string;

  /** Reads each text as it is typed. `written` is the text before it, if the field wrote that. */
  parse(
    text: string,
    written: string | undefined,
    codec: NumberCodec,
  ): ReturnType<NumberCodec['parse']> {
    const areOwn = this.#areIn(plainText(text), written && plainText(written), codec.group);
    const reading = codec.parse(text);
    return reading.errors && areOwn
      ? codec.parse(plainText(text).replaceAll(codec.group, ''))
      : reading;
  }

  #areIn(text: string, written: string | undefined, separator: string): boolean {
    const before = written ?? this.#own;
    const added = before === undefined ? undefined : addedTo(before, text);
    const areOwn =
      added !== undefined &&
      !/[^\p{Nd}.,٫-]/u.test(added + this.inserted) &&
      !(added + this.inserted).includes(separator);
    // With no digit after it, a separator could be taken up as a decimal sign.
    const dangles = text
      .split(separator)
      .slice(1)
      .some((rest) => !/^\p{Nd}/u.test(rest));
    this.#own = areOwn && !(dangles && separator !== ' ') ? text : undefined;
    this.inserted = '';
    return areOwn;
  }
}

/** What was put into a text in one place: `''` if something was only taken out, undefined if both. */
function addedTo(before: string, after: string): string | undefined {
  let start = 0;
  while (start < before.length && before[start] === after[start]) start++;
  if (before.endsWith(after.slice(start)) && after.length <= before.length) return '';
  const end = after.length - (before.length - start);
  return end >= start && after.endsWith(before.slice(start)) ? after.slice(start, end) : undefined;
}
