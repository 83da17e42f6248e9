import { FormControl, FormGroup } from '@angular/forms';
import cardValidator from 'card-validator';
import fc from 'fast-check';
import { countrySpecs, validateIBAN, ValidationErrorsIBAN } from 'ibantools';
import { controlState } from 'ngx-fieldwork';
import * as v from 'ngx-fieldwork/validators';
import { isIP } from 'node:net';
import oracle from 'validator';
import { describe, expect, it } from 'vitest';
import { passes } from '../../test/validate';

/** Good values, and good values with one character put in, taken out or changed. */
function nearly(good: fc.Arbitrary<string>, alphabet: string) {
  const slip = fc
    .tuple(good, fc.nat(), fc.nat(1), fc.constantFrom('', ...alphabet))
    .map(
      ([text, at, drop, put]) =>
        text.slice(0, at % text.length) + put + text.slice((at % text.length) + drop),
    );
  return fc.oneof(good, slip).filter(Boolean);
}

function agree(
  values: fc.Arbitrary<string>,
  ours: (text: string) => boolean,
  theirs: (text: string) => boolean,
) {
  const answers = new Set();
  fc.assert(
    fc.property(values, (text) => {
      answers.add(theirs(text));
      expect(ours(text)).toBe(theirs(text));
    }),
    { numRuns: 1500 },
  );
  expect(answers.size).toBe(2);
}
const digits = (length: number) =>
  fc.string({ unit: fc.constantFrom(...'0123456789'), minLength: length, maxLength: length });

describe('against independent oracles', () => {
  it('ip agrees with node:net', () => {
    agree(
      nearly(fc.oneof(fc.ipV4(), fc.ipV6()), '0:.9fg'),
      (t) => passes(v.ip(), t),
      (t) => !!isIP(t),
    );
  });

  it('uuid agrees with validator', () => {
    const good = fc.oneof(
      fc.uuid(),
      fc.constantFrom('0', 'f').map((c) => [8, 4, 4, 4, 12].map((n) => c.repeat(n)).join('-')),
    );
    agree(
      nearly(good, '0fg-'),
      (t) => passes(v.uuid(), t),
      (t) => oracle.isUUID(t, 'loose'),
    );
    agree(
      nearly(good, '0fg-'),
      (t) => passes(v.uuid({ version: 4 }), t),
      (t) => oracle.isUUID(t, 4),
    );
  });

  it('email agrees with validator', () => {
    agree(
      nearly(
        fc.emailAddress().filter((t) => t.length < 60),
        '@. -_ü(',
      ),
      (t) => passes(v.email(), t),
      (t) => oracle.isEmail(t),
    );
  });

  it('url agrees with validator', () => {
    const good = fc
      .tuple(
        fc.constantFrom('http://', 'https://'),
        fc.domain({ size: 'xsmall' }),
        fc.constantFrom('', '/', '/a?b=c#d', ':8080/'),
      )
      .map((parts) => parts.join(''));
    const theirs = (t: string) =>
      oracle.isURL(t, {
        require_protocol: true,
        protocols: ['http', 'https'],
        allow_underscores: true,
      });
    agree(
      // The oracle lets an empty port pass.
      nearly(good, '/. -_<').filter((t) => !/[a-z]:\/\d/.test(t)),
      (t) => passes(v.url(), t),
      theirs,
    );
  });

  it('date agrees with validator', () => {
    const days = fc.tuple(
      fc.integer({ min: 1000, max: 2400 }),
      fc.nat(13),
      fc.integer({ min: 26, max: 32 }),
    );
    const text = days.map((parts) => parts.map((n) => `${n}`.padStart(2, '0')).join('-'));
    agree(
      text,
      (t) => passes(v.date(), t),
      (t) => oracle.isDate(t, { format: 'YYYY-MM-DD', strictMode: true }),
    );
  });

  it('iban agrees with ibantools on country, length and checksum', () => {
    const countries = Object.entries(countrySpecs).filter(([, { chars }]) => chars);
    const good = fc.constantFrom(...countries).chain(([country, { chars }]) =>
      digits(chars! - 4).map((account) => {
        const rest =
          BigInt(`${account}${[...country].map((c) => parseInt(c, 36)).join('')}00`) % 97n;
        return `${country}${`${98n - rest}`.padStart(2, '0')}${account}`;
      }),
    );
    const { NoIBANCountry, WrongBBANLength, ChecksumNotNumber, WrongIBANChecksum } =
      ValidationErrorsIBAN;
    const shared = [NoIBANCountry, WrongBBANLength, ChecksumNotNumber, WrongIBANChecksum];
    const theirs = (t: string) =>
      !!countrySpecs[t.slice(0, 2)]?.chars &&
      !validateIBAN(t).errorCodes.some((code) => shared.includes(code));
    agree(
      // The oracle gives no verdict on the checksum once the account's layout is wrong.
      nearly(good, '07X').filter(
        (t) =>
          !validateIBAN(t).errorCodes.includes(ValidationErrorsIBAN.WrongBBANFormat) ||
          t.length !== countrySpecs[t.slice(0, 2)]?.chars,
      ),
      (t) => passes(v.iban(), t),
      theirs,
    );
  });

  it.each([
    ['visa', ['41', '4917'], [16, 19]],
    ['mastercard', ['51', '55', '2221', '2720'], [16]],
    ['amex', ['34', '37'], [15]],
    ['diners', ['300', '305', '36', '38'], [14, 16]],
    ['discover', ['6011', '644', '6520'], [16, 19]],
    ['jcb', ['3528', '3589'], [16, 19]],
    ['unionpay', ['6200', '6250', '8171'], [16, 19]],
    ['maestro', ['5018', '5893', '6304', '6759'], [12, 16, 19]],
  ])('creditCard agrees with card-validator on %s', (brand, starts, lengths) => {
    const numbers = fc
      .tuple(fc.constantFrom(...starts), fc.constantFrom(...lengths, 11, 20), digits(20))
      .map(([start, length, rest]) => (start + rest).slice(0, length));
    const theirs = (t: string) => cardValidator.number(t, { luhnValidateUnionPay: true }).isValid;
    agree(numbers, (t) => passes(v.creditCard({ brands: [brand as v.CardBrand] }), t), theirs);
  });
});

describe('email', () => {
  it('takes any script, and dotless hosts only when asked', () => {
    expect(passes(v.email(), 'user@bücher.example')).toBe(true);
    expect(passes(v.email({ dotless: true }), 'user@example')).toBe(true);
  });

  it.each([
    ['Ada@gmial.com', 'Ada@gmail.com'],
    ['a@hotmailcom', 'a@hotmail.com'],
    ['a@example.con', 'a@example.com'],
    ['a@acme.exmple', 'a@acme.example'],
    ['a@GMAIL.com', undefined],
    ['a@mail.com', undefined],
    ['a@example.co', undefined],
    ['nonsense', undefined],
  ])('for %s suggests %s, and never blocks', (value, suggestion) => {
    const control = new FormControl(value, v.emailSuggestion({ domains: ['acme.example'] }));
    expect(controlState(control).warnings()?.['emailSuggestion'].suggestion).toBe(suggestion);
    expect(control.valid).toBe(true);
  });
});

describe('url', () => {
  it.each([
    'javascript:alert(1)',
    'javascript://example.com/%0a1',
    'https:example.com',
    'https://a.example\\@b.example',
    'http://1',
    'https://example.com:99999',
    'http://localhost',
  ])('refuses %s', (text) => expect(passes(v.url(), text)).toBe(false));

  it.each(['http://localhost:4200', 'HTTP://[::1]/', 'https://me@192.0.2.1'])(
    'takes %s',
    (text) => {
      expect(passes(v.url({ dotless: true }), text)).toBe(true);
    },
  );
});

describe('card details', () => {
  it.each([
    ['1/27', true],
    ['0127', true],
    ['012027', true],
    ['127', false],
    ['13/27', false],
    ['00/27', false],
    ['01/1999', false],
  ])('expiry %s', (text, expected) =>
    expect(passes(v.cardExpiry({ on: '2026-12-20' }), text)).toBe(expected),
  );

  it("asks for the code that the card's brand has", () => {
    const form = v.withRules(
      new FormGroup({ number: new FormControl('41'), code: new FormControl('123') }),
      (c) => [v.cardSecurityCodeFor(c.code, c.number)],
    );
    expect(form.valid).toBe(true);
    form.controls.number.setValue('37');
    expect(form.controls.code.errors).toEqual({ cardSecurityCode: { lengths: [4] } });
  });
});
