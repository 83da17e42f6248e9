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

describe('what is dropped', () => {
  it('is not taken if it is a folder, and the files beside it are', async () => {
    const control = new FormControl<File[]>([]);
    await render('<fw-file-field label="X" multiple [formControl]="control" />', { control });
    const files = [file('Photos'), file('a.pdf')];
    const items = [true, false].map((isDirectory) => ({
      kind: 'file',
      webkitGetAsEntry: () => ({ isDirectory }),
    }));
    fireEvent.drop(input('X'), { dataTransfer: { files, items } });
    await settle();
    expect(control.value).toEqual([files[1]]);
    expect(screen.getByText('A folder cannot be added. Choose the files in it')).toBeVisible();
  });

  it('is not taken in a disabled fieldset', async () => {
    const control = new FormControl(null);
    await render(
      '<fieldset disabled><fw-file-field label="X" [formControl]="control" /></fieldset>',
      { control },
    );
    await drop(file('a.pdf'));
    expect(control.value).toBeNull();
  });

  it.each([
    ['text/csv', 'A.CSV', 'application/vnd.ms-excel', true],
    ['image/*', 'IMG_1.HEIC', '', true],
    ['image/jpeg', 'a.jpg', 'application/octet-stream', true],
    ['application/zip', 'a.zip', 'application/x-zip-compressed', true],
    ['text/csv', 'a.xls', 'application/vnd.ms-excel', false],
    ['image/*', 'a.jpg', 'application/pdf', false],
    ['image/*', 'jpg', '', false],
  ])('passes for %s by its extension: %s as "%s"', (wanted, name, type, passes) => {
    expect(new FormControl(new File([], name, { type }), fileType([wanted])).valid).toBe(passes);
  });
});

describe('a file with the name, size and time of one in the list', () => {
  const scan = (content: string) => new File([content], 'scan.pdf', { lastModified: 1 });
  async function setUp(start: File | File[]) {
    const control = new FormControl(start);
    await render(
      `<fw-file-field label="X" ${Array.isArray(start) ? 'multiple' : ''} [formControl]="control" />`,
      { control },
    );
    const contents = () => Promise.all([control.value ?? []].flat().map((one) => one.text()));
    return { control, contents };
  }

  it('is added if its content differs, and not if it is the same', async () => {
    const { contents } = await setUp([scan('one')]);
    await drop(scan('one'), scan('two'), file('other.pdf', 0));
    await expect.poll(contents).toEqual(['one', '', 'two']);
    await drop(scan('two'), scan('six'));
    await expect.poll(contents).toEqual(['one', '', 'two', 'six']);
  });

  it('takes the place of a single file', async () => {
    const { contents } = await setUp(scan('one'));
    await drop(scan('two'));
    await expect.poll(contents).toEqual(['two']);
  });

  it('is not added to a record that was loaded meanwhile', async () => {
    const { control, contents } = await setUp([scan('one')]);
    const dropped = drop(scan('two'));
    control.reset([scan('new')]);
    await dropped;
    await drop(scan('six'));
    await expect.poll(contents).toEqual(['new', 'six']);
  });
});
