import type { ValidatorFn } from '@angular/forms';
import { demand, forCode, plainText } from 'ngx-fieldwork/internal';

/**
 * An IP address, with no port, prefix length or zone. A leading zero is refused in version 4, as
 * some programs read it as octal.
 *
 * @example
 * fb.control('', ip({ version: 4 }))
 */
export function ip({ version }: { version?: 4 | 6 } = {}): ValidatorFn {
  demand([undefined, 4, 6].includes(version), 'ip', 'needs version 4 or 6');
  return forCode(plainText, (text) =>
    (version !== 6 && isIpv4(text)) || (version !== 4 && isIpv6(text))
      ? null
      : { ip: version ? { version } : {} },
  );
}

export function isIpv4(text: string): boolean {
  const parts = text.split('.', 5);
  return (
    parts.length === 4 && parts.every((part) => /^(0|[1-9]\d{0,2})$/.test(part) && +part < 256)
  );
}

function isIpv6(text: string): boolean {
  // The last two groups may be written as a version 4 address.
  const tail = text.lastIndexOf(':') + 1;
  const halves = (isIpv4(text.slice(tail)) ? `${text.slice(0, tail)}0:0` : text).split('::', 3);
  const groups = halves.flatMap((half) => (half ? half.split(':', 9) : []));
  return (
    (halves.length === 2 ? groups.length < 8 : halves.length === 1 && groups.length === 8) &&
    groups.every((group) => /^[\da-f]{1,4}$/i.test(group))
  );
}
