import { TestBed } from '@angular/core/testing';
import { Validators } from '@angular/forms';
import { maxLength } from 'ngx-fieldwork/validators';
import { describe, expect, it, vi } from 'vitest';
import { localeField } from '../../test/locale-field';
import { settle } from '../../test/render';

const trimming = ({ value }: { value: string | null }) =>
  value?.trim() === 'no' ? { no: true } : null;

describe('fw-textarea-field', () => {
  it.each([
    [[maxLength(3)], '0 characters left', true],
    [[trimming, Validators.maxLength(3)], '1 character too many', false],
    [[], '', true],
  ])('counts as its validator does, and cuts nothing: %#', async (validators, counter, valid) => {
    const { box, control, read } = await localeField('fw-textarea-field', 'en', validators);
    expect(read('ab😀')).toBe('ab😀');
    await settle();
    expect([
      document.querySelector('.fw-counter')?.textContent!.trim() ?? '',
      control.valid,
    ]).toEqual([counter, valid]);
    expect(box).not.toHaveAttribute('maxlength');
  });

  it('announces the count only after a pause', async () => {
    const { read } = await localeField('fw-textarea-field', 'en', [maxLength(10)]);
    const announced = () => (
      TestBed.tick(),
      document.querySelector('.fw-hidden[aria-live]')!.textContent
    );
    vi.useFakeTimers();
    for (const text of ['a', 'ab']) {
      read(text);
      vi.advanceTimersByTime(900);
    }
    expect(announced()).toBe('');
    vi.advanceTimersByTime(100);
    expect(announced()).toBe('8 characters left');
  });
});
