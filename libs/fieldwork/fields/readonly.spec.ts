import { FormControl } from '@angular/forms';
import { fireEvent } from '@testing-library/dom';
import { expect, it } from 'vitest';
import { FIELDS, markup, OPTIONS as options } from '../test/every-field';
import { render, settle } from '../test/render';

it.each(FIELDS)('a read-only $tag takes focus, says so, and cannot be changed', async (field) => {
  const control = new FormControl(field.first);
  const { user } = await render(markup(field, 'readonly [formControl]="control"'), {
    control,
    options,
  });
  await user.tab();
  const focused = document.activeElement!;
  expect(focused).toHaveClass('fw-input');
  if (field.tag === 'fw-file-field') expect(focused).toHaveAccessibleDescription(/Read-only/);
  else expect(focused.closest('[readonly], [aria-readonly=true]')).not.toBeNull();

  await user.keyboard('2 {ArrowDown}{ArrowDown}{Enter}');
  // user-event refuses to clear a read-only input.
  await field.enter(user).catch(() => undefined);
  for (const button of document.querySelectorAll('button')) await user.click(button);
  // As autofill does it.
  if (focused.matches('select')) fireEvent.change(focused, { target: { value: '2' } });
  await user.click(document.body);
  await settle();
  expect([field.shown(), control.value, control.dirty]).toEqual([
    field.firstShown,
    field.first,
    false,
  ]);
});
