import type { ValidationErrors } from '@angular/forms';
import type { MessageContext, Messages } from 'ngx-fieldwork';

const FORMATS: Record<string, { pattern: RegExp; example: string }> = {
  CA: { pattern: /^[A-Z]\d[A-Z] ?\d[A-Z]\d$/i, example: 'K1A 0B1' },
  DE: { pattern: /^\d{5}$/, example: '10115' },
  FR: { pattern: /^\d{2} ?\d{3}$/, example: '75001' },
  NO: { pattern: /^\d{4}$/, example: '0155' },
  US: { pattern: /^\d{5}([- ]?\d{4})?$/, example: '73301 or 73301-0001' },
};

/** Spaces around a postcode are no mistake: a phone's keyboard adds one after a suggestion. */
export function checkPostcode(postcode: string, country: string): ValidationErrors | null {
  const [text, format] = [postcode.trim(), FORMATS[country]];
  return !text || !format || format.pattern.test(text)
    ? null
    : { postcode: { example: format.example } };
}

export const POSTCODE_MESSAGES: Messages = {
  postcode: ({ label, payload }: MessageContext<{ example: string }>) =>
    `${label} must be written like ${payload.example}`,
};
