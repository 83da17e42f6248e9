import type { MaskitoOptions, MaskitoPreprocessor } from '@maskito/core';
import { plainText } from 'ngx-fieldwork/internal';

const SLOTS: Readonly<Record<string, RegExp>> = { '#': /\d/, A: /\p{L}/u, '*': /[\p{L}\d]/u };

/** One for one, so that the caret stays where it is. */
export function plainCharacters(text: string): string {
  return text.replace(/[\p{Nd}\uff01-\uff5e]/gu, plainText);
}

const makePlain: MaskitoPreprocessor = ({ elementState, data }) => ({
  elementState: { ...elementState, value: plainCharacters(elementState.value) },
  data: plainCharacters(data),
});

/** Maskito's options for a pattern such as `(###) ###-####`, unless it has no place to type in. */
export function optionsFor(pattern: string): MaskitoOptions | undefined {
  const mask = (pattern.match(/\\?[^]/gu) ?? []).map(
    (token) => SLOTS[token] ?? token.replace(/^\\(?=[^])/, ''),
  );
  return mask.some((one) => one instanceof RegExp)
    ? { mask, preprocessors: [makePlain] }
    : undefined;
}
