import type { ValidatorFn } from '@angular/forms';
import { addressIn, forCode, limitOf, type Limit } from 'ngx-fieldwork/internal';
import { isHostName, parseUrl } from './host';

const ATOM = /^[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+$/u;

/**
 * An email address, in any script. The host needs a dot unless `dotless` allows `user@intranet`.
 * `domains` limits it to these, in any case; `*.example.com` stands for every subdomain.
 *
 * @example
 * fb.control('', [required(), email({ domains: ['example.com'] })])
 */
export function email({
  dotless = false,
  domains,
}: { dotless?: boolean; domains?: Limit<readonly string[]> } = {}): ValidatorFn {
  const current =
    domains &&
    limitOf(domains, 'email', {
      test: (list) =>
        Array.isArray(list) &&
        !!list.length &&
        list.every((d) => isHostName(`${d}`.replace('*.', ''), true)),
      name: "domains such as ['example.com']",
    });

  return forCode(addressIn, (text) => {
    if (!isEmail(text, dotless)) return { email: true };
    const allowed = current?.();
    const host = canonical(text.slice(text.indexOf('@') + 1));
    const covers = (domain: string): boolean =>
      domain.startsWith('*.')
        ? host.endsWith(`.${canonical(domain.slice(2))}`)
        : host === canonical(domain);
    return !allowed || allowed.some(covers) ? null : { emailDomain: { domains: allowed } };
  });
}

/** `bücher.example` and `xn--bcher-kva.example` are one domain. */
function canonical(host: string): string {
  return parseUrl(`https://${host}`)?.hostname ?? host.toLowerCase();
}

export function isEmail(value: string, dotless: boolean): boolean {
  if (value.length > 254) return false;
  const [local = '', host = '', extra] = value.split('@');
  return (
    extra === undefined &&
    local.length <= 64 &&
    local.split('.').every((atom) => ATOM.test(atom)) &&
    isHostName(host, dotless)
  );
}
