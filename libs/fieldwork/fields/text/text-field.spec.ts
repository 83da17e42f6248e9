import { FormControl, FormGroup } from '@angular/forms';
import { fireEvent } from '@testing-library/dom';
import { describe, expect, it, vi } from 'vitest';
import { button, input, render } from '../../test/render';

describe('fw-text-field', () => {
  it('passes its settings to the input, and describes it by its affixes', async () => {
    await render(
      `<form [formGroup]="form"><fw-text-field label="Site" type="url" formControlName="site" autocomplete="url"
        placeholder="shop" readonly prefix="https://" suffix=".example" /></form>`,
      { form: new FormGroup({ site: new FormControl('') }) },
    );
    const { type, name, placeholder, readOnly } = input('Site');
    expect([type, name, placeholder, readOnly]).toEqual(['url', 'site', 'shop', true]);
    expect(input('Site')).toHaveAttribute('autocomplete', 'url');
    expect(input('Site')).toHaveAccessibleDescription('Preceded by https:// .example');
  });

  it.each([
    ['tel', '555 0100'],
    ['text', ' 555 0100 '],
  ])('shows and holds the same text for type %s', async (type, expected) => {
    const control = new FormControl('');
    const { user } = await render(
      '<fw-text-field label="Phone" [type]="type" [formControl]="control" />',
      { control, type },
    );
    await user.type(input('Phone'), ' 555 0100 {Tab}');
    expect([input('Phone').value, control.value]).toEqual([expected, expected]);
  });

  it('rewrites nothing during composition', async () => {
    const control = new FormControl('', { nonNullable: true });
    control.valueChanges.subscribe((value) =>
      control.setValue(value.toUpperCase(), { emitEvent: false }),
    );
    await render('<fw-text-field label="Name" [formControl]="control" />', { control });
    fireEvent.compositionStart(input('Name'));
    fireEvent.input(input('Name'), { target: { value: 'ni' } });
    expect(input('Name').value).toBe('ni');
    fireEvent.compositionEnd(input('Name'));
    expect([input('Name').value, control.value]).toEqual(['NI', 'NI']);
  });

  it('sends text that was filled in with no event', async () => {
    const save = vi.fn();
    const { user } = await render(
      '<form [formGroup]="form" [fwSubmit]="save"><fw-text-field label="Name" formControlName="name" /><button>Go</button></form>',
      { form: new FormGroup({ name: new FormControl('') }), save },
    );
    input('Name').value = 'Ada';
    await user.click(button('Go'));
    expect(save.mock.calls[0]![0]).toEqual({ name: 'Ada' });
  });

  it('is restored by a reset button in a plain form', async () => {
    const { user } = await render(
      '<form [formGroup]="form"><fw-text-field label="Name" formControlName="name" /><button type="reset">Reset</button></form>',
      { form: new FormGroup({ name: new FormControl('Ada', { nonNullable: true }) }) },
    );
    await user.type(input('Name'), 'm');
    await user.click(button('Reset'));
    expect(input('Name').value).toBe('Ada');
  });
});
