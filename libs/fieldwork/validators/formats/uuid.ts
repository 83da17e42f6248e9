import type { ValidatorFn } from '@angular/forms';
import { demand, forText } from 'ngx-fieldwork/internal';

/**
 * A UUID by RFC 9562, in any case. With no `version`, the nil and max UUIDs pass too.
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
  const versioned = new RegExp(
    `^[\\da-f]{8}-[\\da-f]{4}-${version ?? '[1-8]'}[\\da-f]{3}-[89ab][\\da-f]{3}-[\\da-f]{12}$`,
    'i',
  );
  const special = /^([0f])\1{7}(-\1{4}){4}\1{8}$/i;
  return forText((text) =>
    versioned.test(text) || (!version && special.test(text)) ? null : { uuid: true },
  );
}
