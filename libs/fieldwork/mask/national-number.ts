import { phoneIn } from 'ngx-fieldwork/internal';

/** What a masked field knows about the phone numbers that it is for. */
export interface PhoneHints {
  /** The field has `type="tel"`. */
  isPhone(): boolean;
  /** What its `phone({ country })` rule says of a number, if it has that rule. */
  nationalForms(text: string): string[] | undefined;
}

/** What a mask makes of some digits, if it has room for all of them. */
type Masker = (digits: string) => { text: string; isFull: boolean } | undefined;

/** The groups of a North American number, which say which country a mask is for. */
const NORTH_AMERICAN = /^\D*\d{3}\D+\d{3}\D+\d{4}$/;

/**
 * Autofill and address books give a phone number with its country code, for which a national mask
 * has no place. This gives the masked number without the code.
 *
 * The result is null for a number from another country, whose digits would be someone else's number
 * here. It is undefined for any other text, and where the mask's country is not known.
 */
export function nationalNumber(
  given: string,
  mask: Masker,
  hints: PhoneHints,
): string | null | undefined {
  const text = phoneIn(given);
  if (!/^\(?\+?[\d ().-]{8,}$/.test(text)) return undefined;
  const digits = text.replace(/\D/g, '');
  const hasPlus = text.includes('+');
  if (!hasPlus && mask(digits)) return undefined;

  let forms = hints.nationalForms(text);
  if (
    !forms &&
    (hasPlus || hints.isPhone()) &&
    NORTH_AMERICAN.test(mask('2'.repeat(10))?.text ?? '')
  )
    forms = /^(?:00)?1(\d{10})$/.exec(digits)?.slice(1) ?? [];
  if (!forms) return undefined;

  // In North America, the 1 is also dialled at home, and a mask may have a place for it.
  const fitting = [
    ...forms,
    ...forms.map((form) => `1${form}`).filter((form) => form === digits),
  ].flatMap((form) => mask(form) ?? []);
  return (fitting.find(({ isFull }) => isFull) ?? fitting[0])?.text ?? null;
}
