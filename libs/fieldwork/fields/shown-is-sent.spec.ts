import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup } from '@angular/forms';
import { fireEvent } from '@testing-library/dom';
import { NumberParser } from '@internationalized/number';
import fc from 'fast-check';
import { provideFieldwork } from 'ngx-fieldwork';
import { expect, it, vi } from 'vitest';
import { FIELDS, markup, OPTIONS } from '../test/every-field';
import { render } from '../test/render';

// Each oracle reads the screen by itself, with none of the kit's code.

const FILE = new File(['a'], 'a.txt');
/** What records hold. Any of it is loaded into any field. */
const LOADS: unknown[] = [
  ...[null, undefined, '', 'abc', ' a b ', 'a\nb', true, false, 'false', 'Y', NaN],
  ...[0, 1, 2, 7, '1', '2.750', '1,234', 9876, -0.5, 0.1 + 0.7],
  ...['2030-07-09', '2030-07-09T00:00:00', '07/09/2030', '2030-02-31', new Date(2030, 6, 9)],
  ...['2030-07-09T22:15:30.250+02:00', '012345', '12-34', '12345'],
  ...['09:00', '8:45', '14:15:00.000', '25:00'],
  ...[[], [1], ['2', 7], [{ id: 7, name: 'Lima' }], { id: 7, name: 'Lima' }, FILE],
];
const TEXTS = ['', '5', '1,234', '1.5', '12e', '(3)', '1/2/2030', '09072030', '17:30', 'Two', 'tw'];
TEXTS.push('012 345', '1/2/2030 17:30', '2030-07-09T23:30:00Z');

const all = (selector: string) => [...document.querySelectorAll<HTMLInputElement>(selector)];
const box = () => all('.fw-input:not(fieldset)')[0]!;
const isNone = (value: unknown) => value == null || value === '' || `${value}` === '';
const words = (text: unknown) => `${text ?? ''}`.replace(/\s+/g, ' ').trim();
const labels = (values: unknown) =>
  [values]
    .flat()
    .filter((one) => !isNone(one))
    .map(
      (one) =>
        OPTIONS.find(({ value }) => `${value}` === `${one}`)?.label ??
        words(Object(one).name ?? one),
    );
const one = (value: unknown) => (isNone(value) ? [] : [expect.stringMatching(/\S/)]);
const single = (value: unknown) => (Array.isArray(value) ? one(value) : labels(value));
const ticked = () => all('input:checked').map((input) => words(input.labels![0]!.textContent));

/** What the screen says, and what it must say for a value. */
type Oracle = (sent: unknown, locale: string) => [unknown, unknown];
const asText: Oracle = (sent) => [words(box().value), words(sent)];
const ORACLES: Record<string, Oracle> = {
  'fw-text-field': asText,
  'fw-password-field': asText,
  'fw-textarea-field': asText,
  'fw-number-field': (sent, locale) =>
    isNone(sent)
      ? [box().value, '']
      : [new NumberParser(locale).parse(box().value), expect.closeTo(Number(sent), 12)],
  'fw-date-field': (sent, locale) => [
    box().value,
    isNone(sent)
      ? ''
      : new Date(
          typeof sent === 'string' ? `${sent.slice(0, 10)}T12:00` : (sent as Date),
        ).toLocaleDateString(locale, { day: '2-digit', month: '2-digit', year: 'numeric' }),
  ],
  'fw-time-field': (sent) => [
    box().value,
    isNone(sent) ? '' : /\d?\d:\d\d/.exec(`${sent}`)![0].padStart(5, '0'),
  ],
  'fw-code-field': asText,
  masked: (sent) => [words(box().value).replaceAll('-', ''), words(sent).replaceAll('-', '')],
  'fw-date-time-field': (sent, locale) => {
    const moment = new Date(sent as string);
    const day = { day: '2-digit', month: '2-digit', year: 'numeric' } as const;
    return [
      [box().value, all('[type=time]')[0]!.value],
      isNone(sent)
        ? ['', '']
        : [
            moment.toLocaleDateString(locale, day),
            moment.toTimeString().slice(0, 8).replace(/:00$/, ''),
          ],
    ];
  },
  'fw-slider-field': (sent, locale) => {
    const text = all('.fw-slider-value')[0]!.textContent!;
    expect(box()).toHaveAttribute('aria-valuetext', text);
    return isNone(sent)
      ? [text, 'Not set']
      : [new NumberParser(locale).parse(text), expect.closeTo(Number(sent), 12)];
  },
  'fw-select-field': (sent) => [
    all('option:checked').flatMap(({ textContent }) => words(textContent) || []),
    single(sent),
  ],
  'fw-radio-field': (sent) => [ticked(), single(sent)],
  'fw-checkbox-group-field': (sent) => [ticked().sort(), labels(sent).sort()],
  'fw-checkbox-field': (sent) => [box().checked, [true, 1, '1', 'Y'].includes(sent as never)],
  'fw-combobox-field': (sent) => [[words(box().value)].filter(Boolean), single(sent)],
  'fw-tags-field': (sent) => [
    [box().value, ...all('.fw-chips bdi').map(({ textContent }) => words(textContent))],
    [
      '',
      ...[sent]
        .flat()
        .filter((tag) => !isNone(tag))
        .map((tag) => words(Object(tag).name ?? tag)),
    ],
  ],
  'fw-month-field': (sent) => {
    const month = sent instanceof Date ? sent.toLocaleDateString('sv') : `${sent}`;
    return [box().value, isNone(sent) ? '' : `${month.slice(5, 7)}/${month.slice(0, 4)}`];
  },
  // A whole number may show without its country's code, and with a leading zero.
  'fw-phone-field': (sent) => {
    const digits = (text: unknown) => words(text).replace(/\D/g, '');
    const shown = digits(box().value).replace(/^0+/, '');
    return [digits(sent).endsWith(shown) && !box().value === isNone(sent), true];
  },
  'fw-date-range-field': (sent, locale) => [
    all('.fw-date-range > input').map(({ value }) => value),
    ['start', 'end'].map((end) => ORACLES['fw-date-field']!(Object(sent)[end], locale)[1]),
  ],
  'fw-file-field': (sent) => [all('.fw-file').length, isNone(sent) ? 0 : 1],
};

const step = fc.record({
  kind: fc.constantFrom(
    ...(['set', 'patch', 'load', 'reset', 'echo', 'language', 'options'] as const),
    ...(['edit', 'edit', 'append', 'restore', 'leave', 'submit'] as const),
  ),
  value: fc.constantFrom(...LOADS),
  text: fc.constantFrom(...TEXTS),
  pick: fc.nat(5),
});

it.each(FIELDS)(
  'after any loads, edits, resets and languages, $tag shows what is sent, or blocks',
  async (field) => {
    vi.spyOn(console, 'warn').mockReturnValue();
    const [locale, save] = [signal('en-US'), vi.fn()];
    const form = signal(new FormGroup({ x: new FormControl<unknown>(null) }));
    const offered = signal(true);
    await render(
      `<form [formGroup]="form()" [fwSubmit]="save"><fw-error-summary />
        ${markup(field, 'formControlName="x"').replace('"options"', '"offered() ? options : options.slice()"')}
      </form>`,
      { form, save, offered, options: OPTIONS },
      { providers: [provideFieldwork({ locale })] },
    );
    const outcomes = new Set<string>();
    const rest = async () => {
      TestBed.tick();
      await new Promise(setImmediate);
      TestBed.tick();
    };

    function edit(text: string, pick: number) {
      const choices = all('input:is([type=radio], [type=checkbox]), .fw-files button');
      const input = box();
      input.focus();
      if (input.matches('select'))
        fireEvent.change(input, { target: { selectedIndex: pick % all('option').length } });
      else if (choices.length) choices[pick % choices.length]!.click();
      else if (input.type === 'file') fireEvent.drop(input, { dataTransfer: { files: [FILE] } });
      else fireEvent.input(input, { target: { value: text } });
    }

    /** As the browser does after Back: with no event. */
    function restore(text: string, pick: number) {
      const choices = all('option, [type=radio], [type=checkbox]');
      const choice = choices[pick % choices.length];
      if (choice?.matches('option')) Object.assign(choice, { selected: true });
      else if (choice) choice.checked = choice.type === 'radio' || !choice.checked;
      else if (!box().matches('[type=file], [autocomplete=off]')) box().value = text;
    }

    async function submit() {
      save.mockClear();
      all('form')[0]!.dispatchEvent(new Event('submit'));
      await rest();
      const sent = save.mock.calls[0]?.[0];
      outcomes.add(sent ? 'sent' : 'blocked');
      if (!sent) return expect(all('.fw-message[data-kind=error]')).toHaveLength(1);
      const [shown, expected] = ORACLES[field.variant ?? field.tag]!(sent.x, locale());
      expect(shown).toEqual(expected);
    }

    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom('change', 'blur', 'submit'),
        fc.array(step, { minLength: 1, maxLength: 10, size: 'max' }),
        async (updateOn, steps) => {
          const x = new FormControl(field.empty, { nonNullable: true, updateOn });
          const group = new FormGroup({ x });
          form.set(group);
          await rest();
          for (const { kind, value, text, pick } of steps) {
            // A list in a field for one file is a programmer's mistake, with an error of its own.
            if (field.tag === 'fw-file-field' && Array.isArray(value)) continue;
            const wasPristine = x.pristine;
            if (kind === 'set') x.setValue(value);
            if (kind === 'patch') group.patchValue({ x: value });
            if (kind === 'load') group.reset({ x: value }, { overwriteDefaultValue: true });
            if (kind === 'reset') group.reset();
            if (kind === 'echo') group.patchValue(group.value);
            if (kind === 'language') locale.set(['en-US', 'de', 'fr'][pick % 3]!);
            if (kind === 'options') offered.update((is) => !is);
            if (kind === 'edit') edit(text, pick);
            if (kind === 'append') edit(`${box().value}${pick}`, pick);
            if (kind === 'restore') restore(text, pick);
            if (kind === 'leave') box().blur();
            if (kind === 'submit') await submit();
            await rest();
            if (kind === 'set') expect([x.value, x.pristine]).toEqual([value, wasPristine]);
          }
          await submit();
        },
      ),
      { numRuns: 60 },
    );
    expect(outcomes).toContain('sent');
  },
);
