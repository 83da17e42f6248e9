import { maskitoTransform, type MaskitoOptions } from '@maskito/core';
import { nationalNumber, type PhoneHints } from './national-number';
import { plainCharacters } from './pattern';

/** Puts a mask's literals into a value, and takes them out of a text. It never drops what was meant. */
export class MaskCodec {
  readonly #phone: PhoneHints;

  constructor(
    readonly options: MaskitoOptions,
    phone: PhoneHints,
  ) {
    this.#phone = phone;
  }

  /** Whether the mask can take a text as it is, and keep each of its letters and digits. */
  fits(text: string): boolean {
    return this.#keeps(text) && this.#national(text) === undefined;
  }

  /** The text, or for a phone number of the mask's own country, that number without its code. */
  withoutCountryCode(text: string): string {
    return this.#national(text) ?? text;
  }

  /** The value for a text that fits. */
  parse(text: string): string {
    return text && this.#walk(maskitoTransform(text, this.options)).value;
  }

  /** A value that would not be read back the same shows as it is. */
  format(value: string): string {
    const masked = maskitoTransform(value, this.options);
    // Maskito takes a leading 1 for the literal in `+1 ###`, so the slots are filled by hand first.
    const texts = [this.#fill(value, masked), masked];
    return texts.find((text) => this.parse(text) === value) ?? value;
  }

  /** A text without the placeholder that may follow what was entered. */
  entered(text: string): string {
    return text.slice(0, this.#walk(text).end);
  }

  /** Whether one more character would push the last one out. */
  isFull(text: string): boolean {
    const { mask, overwriteMode = 'shift' } = this.options;
    return overwriteMode === 'shift' && Array.isArray(mask) && this.#walk(text).end >= mask.length;
  }

  #keeps(text: string): boolean {
    const kept = significant(maskitoTransform(text, this.options));
    let next = 0;
    return significant(text).every((one) => (next = kept.indexOf(one, next) + 1));
  }

  #national(text: string): string | null | undefined {
    // Such a mask has its own place for the code.
    if (maskitoTransform(text, this.options).includes('+')) return undefined;
    const mask = (digits: string): { text: string; isFull: boolean } | undefined => {
      const masked = maskitoTransform(digits, this.options);
      const isFull = this.#walk(masked).end >= (this.#slotsFor(masked)?.length ?? 0);
      return this.#keeps(digits) ? { text: masked, isFull } : undefined;
    };
    return nationalNumber(text, mask, this.#phone);
  }

  #fill(value: string, likeness: string): string {
    const slots = this.#slotsFor(likeness);
    if (!slots) return likeness;
    const rest = [...value];
    let text = '';
    for (const slot of slots) if (rest.length) text += isLiteral(slot) ? slot : rest.shift();
    return maskitoTransform(text, this.options);
  }

  /** Follows a masked text for as long as it keeps to the mask. */
  #walk(text: string): { value: string; end: number } {
    const slots = this.#slotsFor(text);
    if (!slots) return { value: text, end: text.length };
    let [value, end] = ['', 0];
    for (const [index, character] of [...text].entries()) {
      const slot = slots[index] ?? '';
      if (isLiteral(slot) ? slot !== character : !character.match(slot)) break;
      if (!isLiteral(slot)) value += character;
      end += character.length;
    }
    return { value, end };
  }

  /** A mask that is one regular expression has no slots, and so no literals. */
  #slotsFor(value: string): readonly (string | RegExp)[] | undefined {
    const { mask } = this.options;
    const expression =
      typeof mask === 'function' ? mask({ value, selection: [value.length, value.length] }) : mask;
    return Array.isArray(expression) ? expression : undefined;
  }
}

function isLiteral(slot: string | RegExp): slot is string {
  return typeof slot === 'string';
}

function significant(text: string): string[] {
  return (
    plainCharacters(text)
      .toUpperCase()
      .match(/[\p{L}\p{N}]/gu) ?? []
  );
}
