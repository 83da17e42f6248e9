import { signal } from '@angular/core';
import { FormControl } from '@angular/forms';
import { password, type PasswordPolicy } from 'ngx-fieldwork/validators';
import { describe, expect, it } from 'vitest';

const unmet = (policy: PasswordPolicy, value: unknown) =>
  new FormControl(value, password(policy)).getError('password');

describe('password', () => {
  it.each<[PasswordPolicy, unknown, object | null]>([
    [{ minLength: 8 }, '', null],
    [{ upper: 1, symbols: 1 }, 'Жuk€', null],
    [{ symbols: 1, digits: 1 }, 'café 1', { symbols: 1 }],
    [{ symbols: 1, digits: 1 }, 'a.b', { digits: 1 }],
    [{ letters: 2, lower: 1 }, '密码', { lower: 1 }],
    [{ minLength: 4 }, ' ab ', null],
    [{ minLength: 4 }, '   ', { minLength: 4 }],
    [{ minLength: 4, maxLength: 4 }, 'ab👩‍👩‍👧', { minLength: 4 }],
    [{ maxLength: 2 }, 'abc', { maxLength: 2 }],
    [{ maxRepeat: 2 }, 'aabaa', null],
    [{ maxRepeat: 2 }, 'ab😀😀😀', { maxRepeat: 2 }],
    [{ allowed: /[a-z]/g }, 'a-b_c-', { allowed: ['-', '_'] }],
    [{ allowed: 'abc' }, 'cab', null],
    [{ deny: ['Letmein'] }, 'LETMEIN', { deny: true }],
    [{ minLength: signal(3) }, 'ab', { minLength: 3 }],
  ])('%j on %j', (policy, value, expected) => {
    expect(unmet(policy, value)).toEqual(expected);
  });

  it.each([
    {},
    { minLength: -1 },
    { digits: 1.5 },
    { minlength: 8 },
    { maxRepeat: 0 },
    { deny: 'abc' },
    { minLength: 9, maxLength: 8 },
    { maxLength: 2, upper: 2, digits: 1 },
  ])('refuses %j', (policy) =>
    expect(() => password(policy as PasswordPolicy)).toThrow(/^Fieldwork: password\(\)/),
  );
});
