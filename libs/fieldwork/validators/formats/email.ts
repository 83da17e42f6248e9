import type { ValidatorFn } from '@angular/forms';
import { isEmpty } from 'ngx-fieldwork/internal';
import { isHostName } from './host';

const ATOM = /^[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+$/u;

/**
 * An email address, in any script. The host needs a dot unless `dotless` allows `user@intranet`.
 *
 * @example
 * fb.control('', [required(), email()])
 */
export function email({ dotless = false }: { dotless?: boolean } = {}): ValidatorFn {
  return ({ value }) => (isEmpty(value) || isEmail(value, dotless) ? null : { email: true });
}

function isEmail(value: unknown, dotless: boolean): boolean {
  if (typeof value !== 'string' || value.length > 254) return false;
  const [local = '', host = '', extra] = value.split('@');
  return (
    extra === undefined &&
    local.length <= 64 &&
    local.split('.').every((atom) => ATOM.test(atom)) &&
    isHostName(host, dotless)
  );
}
