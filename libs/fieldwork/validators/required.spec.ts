import { FormControl } from '@angular/forms';
import { required, requiredTrue } from 'ngx-fieldwork/validators';
import { describe, expect, it } from 'vitest';

describe('required', () => {
  it.each([[''], ['   '], ['\u00a0'], ['\u200b\n'], [null], [[]], [NaN], [new Set()]])(
    'misses %j',
    (value) => {
      expect(new FormControl(value, required()).errors).toEqual({ required: true });
    },
  );

  it.each([[0], [false], [' a '], [['']], [{}], [new Date(0)]])('finds %j', (value) => {
    expect(new FormControl(value, required()).errors).toBeNull();
  });

  it('counts spaces with trim: false', () => {
    expect(new FormControl('   ', required({ trim: false })).errors).toBeNull();
  });
});

describe('requiredTrue', () => {
  it('takes only true', () => {
    const valid = [true, false, 'true', null].map(
      (value) => new FormControl(value, requiredTrue()).valid,
    );
    expect(valid).toEqual([true, false, false, false]);
  });
});
