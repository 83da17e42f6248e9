import { FormControl } from '@angular/forms';
import { fireEvent } from '@testing-library/dom';
import { fileType, maxFileSize } from 'ngx-fieldwork/validators';
import { describe, expect, it } from 'vitest';
import { button, errors, input, render, screen, settle } from '../../test/render';

const file = (name: string, size = 1) =>
  new File([new Uint8Array(size)], name, { lastModified: 1 });
const drop = (...files: File[]) => (
  fireEvent.drop(input('X'), { dataTransfer: { files } }),
  settle()
);
const rows = () =>
  [...document.querySelectorAll('.fw-file')].map((row) =>
    row.textContent!.replace(/\s+/g, ' ').trim(),
  );

describe('fw-file-field', () => {
  it('adds to its list, says which file broke which rule, and removes', async () => {
    const control = new FormControl<File[]>([], [fileType(['.pdf']), maxFileSize(1000)]);
    const { user } = await render('<fw-file-field label="X" multiple [formControl]="control" />', {
      control,
    });
    expect(input('X').accept).toBe('.pdf');
    await user.upload(input('X'), [file('a.pdf')]);
    await drop(file('a.pdf'), file('<i>b</i>.exe'), file('c.pdf', 1500));
    expect(rows()).toEqual([
      'a.pdf 1 byte',
      '<i>b</i>.exe 1 byte Wrong type',
      'c.pdf 1.5 kB Too large',
    ]);
    expect(errors()).toEqual(['“<i>b</i>.exe” must be of type PDF']);

    await user.click(button('Remove <i>b</i>.exe'));
    expect(errors()).toEqual(['“c.pdf” must be 1 kB or smaller']);
    expect(input('X')).toHaveFocus();
    expect(screen.getByText('Removed <i>b</i>.exe')).toHaveAttribute('aria-live');
  });

  it('keeps its one file when several are dropped, and says why', async () => {
    const kept = file('a.pdf');
    const control = new FormControl(kept);
    const { user } = await render('<fw-file-field label="X" [formControl]="control" />', {
      control,
    });
    await drop(file('b.pdf'), file('c.pdf'));
    expect(control.value).toBe(kept);
    expect(screen.getByText(/Only one file/)).toBeVisible();
    await user.click(button('Remove a.pdf'));
    expect(control.value).toBeNull();
  });

  it('names the cure for a list without multiple', async () => {
    await expect(
      render('<fw-file-field label="X" [formControl]="control" />', {
        control: new FormControl([]),
      }),
    ).rejects.toThrow(/with `multiple`/);
  });
});
