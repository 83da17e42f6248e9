import type { ValidatorFn } from '@angular/forms';
import { demand, forCode, plainText } from 'ngx-fieldwork/internal';

/**
 * A UUID: 32 hexadecimal digits in their five groups, in any case. With `version`, it must be one of
 * that version by RFC 9562.
 *
 * @example
 * fb.control('', uuid({ version: 4 }))
 */
export function uuid({ version }: { version?: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 } = {}): ValidatorFn {
  demand(
    version === undefined || /^[1-8]$/.test(`${version}`),
    'uuid',
    'needs a version from 1 to 8',
  );
  const [third, fourth] = version ? [version, '[89ab]'] : ['.', '.'];
  const marked = new RegExp(`^.{14}${third}.{4}${fourth}`, 'i');
  return forCode(plainText, (text) =>
    /^[\da-f]{8}(-[\da-f]{4}){4}[\da-f]{8}$/i.test(text) && marked.test(text)
      ? null
      : { uuid: true },
  );
}
