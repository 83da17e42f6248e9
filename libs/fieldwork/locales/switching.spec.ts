import { signal } from '@angular/core';
import { FormBuilder, FormControl } from '@angular/forms';
import { en, provideFieldwork, type Message, type MessageContext } from 'ngx-fieldwork';
import { de } from 'ngx-fieldwork/locales/de';
import { FwRepeater, FwRow, rowArray } from 'ngx-fieldwork/repeater';
import { maxFileSize, maxLength, password, required } from 'ngx-fieldwork/validators';
import { FwStep, FwWizard } from 'ngx-fieldwork/wizard';
import { expect, it, vi } from 'vitest';
import { FIELDS } from '../test/every-field';
import { errors, input, render, screen, settle, summary } from '../test/render';

const fb = new FormBuilder().nonNullable;

it('a switch changes all text and formats at once, with no validation and no lost text', async () => {
  const spy = vi.fn(() => null);
  const form = fb.group({
    secret: ['', [required(), password({ upper: 1 }), spy]],
    price: [1234.5, spy],
    day: ['2024-11-02', spy],
    size: [0, spy],
  });
  const [locale, messages] = [signal('en-US'), signal(en)];
  const { user } = await render(
    `<form [formGroup]="form" [fwSubmit]="save"><fw-error-summary />
      <fw-password-field label="A" formControlName="secret" /><fw-number-field label="B" formControlName="price" />
      <fw-date-field label="C" formControlName="day" /><fw-number-field label="D" formControlName="size" /><button>Go</button>
    </form>`,
    { form, save: vi.fn() },
    { providers: [provideFieldwork({ locale, messages })] },
  );
  await user.type(input('D'), 'x{Enter}');
  spy.mockClear();
  locale.set('de');
  messages.set(de);
  await settle();

  expect(errors()).toEqual([
    '„A“ ist ein Pflichtfeld',
    '„D“ muss eine Zahl in der Form 12.345,6 sein',
  ]);
  expect(summary()).toEqual(errors());
  expect(screen.getByRole('heading')).toHaveTextContent('Es gibt 2 Probleme');
  expect(document.querySelector('.fw-checklist')).toHaveTextContent('Mindestens 1 Großbuchstabe');
  expect(['B', 'C', 'D'].map((label) => input(label).value)).toEqual([
    '1.234,5',
    '02.11.2024',
    '0x',
  ]);
  expect(input('C')).toHaveAccessibleDescription('TT.MM.JJJJ');
  expect(spy).not.toHaveBeenCalled();
});

it('under a pseudo-language, no component shows a word of its own', async () => {
  const hide = (text: string) => text.replace(/\p{L}/gu, '▯');
  const pseudo = Object.fromEntries(
    Object.entries(en as Record<string, Message<unknown>>).map(([key, message]) => [
      key,
      key === 'ui.language'
        ? 'en'
        : typeof message === 'string'
          ? hide(message)
          : (context: MessageContext<unknown>) => hide(message(context)),
    ]),
  );
  const special: Record<string, FormControl> = {
    'fw-password-field': fb.control('1', password({ minLength: 2, digits: 1 })),
    'fw-textarea-field': fb.control('', maxLength(1)),
    'fw-file-field': fb.control(new File(['12'], '1'), maxFileSize(1)),
  };
  const form = fb.group({
    ...Object.fromEntries(
      FIELDS.map(({ tag, empty }) => [tag, special[tag] ?? fb.control(empty, required())]),
    ),
    rows: rowArray(() => fb.control('', required()), ['', '']),
  });
  const fields = FIELDS.map(
    ({ tag, attributes = '' }) =>
      `<${tag} label="1" ${attributes} formControlName="${tag}" ${tag.includes('password') ? '[strength]="score"' : ''} />`,
  );
  const { user } = await render(
    `<form [formGroup]="form" [fwSubmit]="save"><fw-wizard><fw-error-summary />
      <fw-step label="1" />
      <fw-step label="2">${fields.join('')}
        <fw-repeater label="3"><fw-text-field *fwRow="let row of form.controls.rows" label="4" [formControl]="row" /></fw-repeater>
      </fw-step>
    </fw-wizard></form>`,
    { form, save: vi.fn(), options: [{ value: 1, label: '1' }], score: () => 2 },
    {
      imports: [FwWizard, FwStep, FwRepeater, FwRow],
      providers: [provideFieldwork({ messages: pseudo, marker: 'optional' })],
    },
  );
  const seen: string[] = [];
  for (const selector of [
    '[type=submit]',
    '[type=submit]',
    'fw-password-field button',
    '.fw-row-add',
    '[role=combobox]',
  ]) {
    await user.click(document.querySelector(selector)!);
    const spoken = ['aria-label', 'title', 'placeholder', 'alt'].flatMap((name) =>
      [...document.querySelectorAll(`[${name}]`)].map((e) => e.getAttribute(name)!),
    );
    // The browser names the countries.
    const page = document.body.cloneNode(true) as HTMLElement;
    page.querySelector('.fw-phone-country')?.remove();
    seen.push(page.textContent!, ...spoken);
  }
  expect(summary().length).toBeGreaterThan(10);
  expect(seen.join(' ').match(/\p{L}+/gu)).toBeNull();
});
