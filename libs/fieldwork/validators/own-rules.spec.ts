import { signal } from '@angular/core';
import { FormArray, FormControl } from '@angular/forms';
import {
  defineValidator,
  maxLength,
  minLength,
  required,
  unique,
  warn,
} from 'ngx-fieldwork/validators';
import { describe, expect, it, vi } from 'vitest';
import { input, render } from '../test/render';
import { errorsOf } from '../test/validate';

describe('warn', () => {
  it('shows advice after errors, and leaves the control valid and optional', async () => {
    const control = new FormControl('', [maxLength(2), warn(minLength(5)), warn(required())]);
    const { user } = await render('<fw-text-field label="Bio" [formControl]="control" />', {
      control,
    });
    await user.type(input('Bio'), 'a{Tab}');
    expect(input('Bio')).toHaveAccessibleDescription('Bio must be at least 5 characters');
    expect(input('Bio')).toBeValid();
    expect(input('Bio')).not.toBeRequired();
    expect(control.valid).toBe(true);
    await user.type(input('Bio'), 'bc{Tab}');
    expect(input('Bio')).toHaveAccessibleDescription('Bio must be at most 2 characters');
  });
});

it('warn names the cure for a validator that places errors', () => {
  expect(() => new FormArray([], warn(unique()))).toThrow(/warn\(\) cannot take unique/);
});

describe('defineValidator', () => {
  const startsWith = defineValidator('startsWith', (value: string, start: string) =>
    value.startsWith(start) ? null : { start },
  );

  it('passes empty values, and takes values or signals', () => {
    expect(['', 'ab', 'b'].map((value) => errorsOf(startsWith(signal('a')), value))).toEqual([
      null,
      null,
      { startsWith: { start: 'a' } },
    ]);
  });

  it('gives an error for a value that the check cannot handle', () => {
    const error = vi.spyOn(console, 'error').mockReturnValue();
    expect(errorsOf(startsWith('a'), 7)).toEqual({ wrongType: { expected: 'other' } });
    expect(error).toHaveBeenCalledOnce();
  });
});
