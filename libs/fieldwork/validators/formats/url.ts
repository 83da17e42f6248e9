import type { ValidatorFn } from '@angular/forms';
import { demand, forText } from 'ngx-fieldwork/internal';
import { isWebHost, parseUrl } from './host';
import { isIpv4 } from './ip';

/**
 * A whole address with a host, by default on `https` or `http`. The host needs a dot unless
 * `dotless` allows `http://localhost`.
 *
 * @example
 * fb.control('', url({ protocols: ['https'] }))
 */
export function url({
  protocols = ['https', 'http'],
  dotless = false,
}: { protocols?: readonly string[]; dotless?: boolean } = {}): ValidatorFn {
  demand(
    Array.isArray(protocols) &&
      protocols.length &&
      protocols.every((p) => /^[a-z][a-z\d+.-]*$/.test(p)),
    'url',
    "needs protocols such as ['https'], in lower case and with no colon",
  );

  return forText((text) => {
    // The platform's parser mends much that people did not mean, so it only has the last word.
    const [, protocol = '', authority = ''] = /^([^:/]+):\/\/([^/?#]*)/.exec(text) ?? [];
    const host = authority.slice(authority.lastIndexOf('@') + 1).replace(/:\d{1,5}$/, '');
    const valid =
      protocols.includes(protocol.toLowerCase()) &&
      !/[\s\\<>\p{Cc}]/u.test(text) &&
      (isWebHost(host, dotless) || isIpv4(host) || /^\[[\da-f:.]{2,45}]$/i.test(host)) &&
      parseUrl(text);
    return valid ? null : { url: { protocols } };
  });
}
