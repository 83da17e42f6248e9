import { FormControl, FormGroup, type ValidatorFn } from '@angular/forms';
import { phone } from 'ngx-fieldwork/phone';
import * as v from 'ngx-fieldwork/validators';
import { describe, expect, it } from 'vitest';
import { input } from '../../test/render';
import { formWith } from '../../test/submitted-form';
import { passes } from '../../test/validate';

const digitsFrom = (zero: number) => (text: string) =>
  text.replace(/\d/g, (digit) => String.fromCharCode(zero + +digit));
const fullWidth = digitsFrom(0xff10);

describe.each<[string, ValidatorFn, string]>([
  ['ip', v.ip(), '10.0.0.1'],
  ['uuid', v.uuid(), 'a1b2c3d4-0000-4611-8234-00155d000000'],
  ['iban', v.iban(), 'DE89 3704 0044 0532 0130 00'],
  ['creditCard', v.creditCard(), '4111 1111 1111 1111'],
  ['cardExpiry', v.cardExpiry(), '01/99'],
  ['cardSecurityCode', v.cardSecurityCode(), '123'],
  ['phone', phone(), '+44 20 7946 0018'],
  ['email', v.email(), 'kim1@example.com'],
])('%s', (name, validator, plain) => {
  it('refuses what only looks right, where nothing cleans it', () => {
    expect(passes(validator, plain), 'plain').toBe(true);
    expect(passes(validator, fullWidth(plain)), 'full-width').toBe(false);
    expect(passes(validator, `\u200e${plain}`), 'a direction mark').toBe(false);
    expect(passes(validator, `\ufeff${plain}`), 'a byte-order mark').toBe(false);
    // An address may be in any script.
    expect(passes(validator, digitsFrom(0x660)(plain)), 'Arabic').toBe(name === 'email');
  });

  it('has [fwSubmit] clean a plain input, which then shows what each submit sends', async () => {
    const form = new FormGroup({ x: new FormControl('', validator) });
    const fields = '<input aria-label="X" formControlName="x" />';
    const { user, submit, save } = await formWith(form, undefined, { fields });
    await user.click(input('X'));
    await user.paste(fullWidth(plain));
    await submit();
    await submit();
    expect(save.mock.calls.map(([value]) => value)).toEqual([{ x: plain }, { x: plain }]);
    expect(input('X')).toHaveValue(plain);
  });
});

it.each([
  ['https://my_site.example.com/a', true],
  ['https://_dmarc.example.com', true],
  ['https://a_.b_c.example', true],
  ['https://example.c_m', false],
])('url() judges the underscore in %s', (text, isValid) => {
  expect(passes(v.url(), text)).toBe(isValid);
});

it('email() still refuses an underscore in a domain', () => {
  expect(passes(v.email(), 'kim@my_site.example')).toBe(false);
});

it.each([undefined, 'US', 'NL', 'JP'] as const)('phone() in %s takes 00 for +', (country) => {
  for (const text of [
    '0031612345678',
    '00 31 6 12345678',
    '(0031) 6 1234 5678',
    '0031 (0)6 12345678',
  ])
    expect(passes(phone({ country }), text), text).toBe(true);
  expect(passes(phone({ country }), '0031 6')).toBe(false);
});
