import type { ValidatorFn } from '@angular/forms';
import { demand } from 'ngx-fieldwork/internal';
import { warn } from '../warn';
import { isEmail } from './email';

const COMMON =
  'gmail.com yahoo.com hotmail.com outlook.com icloud.com googlemail.com protonmail.com ' +
  'comcast.net hotmail.co.uk yahoo.co.uk';
/** Real providers that are one slip away from a common one. */
const LOOKALIKES = 'mail.com email.com ymail.com cloud.com';

/**
 * Asks "Did you mean …?" when an address is one slip away from a common domain, or from one of
 * your `domains`. It is advice, and never makes the control invalid.
 *
 * @example
 * fb.control('', [email(), emailSuggestion()])
 */
export function emailSuggestion({
  domains = [],
}: { domains?: readonly string[] } = {}): ValidatorFn {
  demand(Array.isArray(domains), 'emailSuggestion', "needs domains such as ['example.com']");
  const known = [...domains.map((domain) => domain.toLowerCase()), ...COMMON.split(' ')];

  return warn(({ value }) => {
    if (typeof value !== 'string' || !isEmail(value, true)) return null;
    const [local, typed = ''] = value.split('@');
    const host = typed.toLowerCase();
    if (known.includes(host) || LOOKALIKES.split(' ').includes(host)) return null;
    const meant =
      known.find((domain) => oneSlipApart(host, domain)) ??
      host.replace(/\.(con|cmo|ocm|vom|xom|comm|coom)$/, '.com');
    return meant === host ? null : { emailSuggestion: { suggestion: `${local}@${meant}` } };
  });
}

/** Whether one character was added, dropped or changed, or two were swapped. */
function oneSlipApart(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const restsEqual = (i: number, j: number): boolean => a.slice(at + i) === b.slice(at + j);
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] && restsEqual(2, 2);
  return restsEqual(1, 0) || restsEqual(0, 1) || restsEqual(1, 1) || swapped;
}
