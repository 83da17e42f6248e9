import { signal } from '@angular/core';
import { FormBuilder, FormControl, Validators, type ValidatorFn } from '@angular/forms';
import { provideFieldwork } from 'ngx-fieldwork';
import { rowArray } from 'ngx-fieldwork/repeater';
import * as v from 'ngx-fieldwork/validators';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { button, errors, input, render, screen, settle } from '../test/render';
import { formWith } from '../test/submitted-form';

const fb = new FormBuilder().nonNullable;
const WRONG_KIND = 'X holds the wrong kind of value. Enter it again';
afterEach(() => vi.unstubAllEnvs());

async function load(tag: string, value: unknown, locale = 'de', validators: ValidatorFn[] = []) {
  const x = new FormControl(value, validators);
  const page = await formWith(fb.group({ x }), undefined, {
    fields: `<${tag} label="X" formControlName="x" />`,
    providers: provideFieldwork({ locale }),
  });
  return { ...page, x };
}

describe('a loosely typed value', () => {
  it.each<[string, unknown, string]>([
    ['fw-number-field', '2.750', '2,75'],
    ['fw-number-field', ' -1234.50', '-1.234,5'],
    ['fw-number-field', '0E-8', '0'],
    ['fw-number-field', '12345678901234567.89', '12.345.678.901.234.567,89'],
    ['fw-number-field', 10n ** 18n + 1n, '1.000.000.000.000.000.001'],
    ['fw-number-field', 0.1 + 0.7, '0,8'],
    ['fw-number-field', 100.1 - 100, '0,1'],
    ['fw-number-field', 1 / 3, '0,3333333333333333'],
    ['fw-number-field percent', '0.070', '7\u00a0%'],
    ['fw-date-field', '2030-07-09T00:00:00', '09.07.2030'],
    ['fw-date-field', '2030-07-09 23:59:59.9999999', '09.07.2030'],
    ['fw-date-field', new Date(2030, 6, 9), '09.07.2030'],
    ['fw-time-field', '14:15:00.000', '14:15'],
    ['fw-time-field', '14:15:30.0000000', '14:15:30'],
    ['fw-time-field', '8:45', '08:45'],
    ['fw-time-field', '12:05 am', '00:05'],
    ['fw-time-field', '1970-01-01T14:15:00.000Z', '14:15'],
    ['fw-time-field', new Date(2030, 6, 9, 8, 45), '08:45'],
    ['fw-text-field', 150, '150'],
    ['fw-text-field', 'Flat 2\r\nHigh Street', 'Flat 2 High Street'],
    ['fw-textarea-field', 150, '150'],
    ['fw-password-field', 1234, '1234'],
  ])('shows in %s, and is sent as it came: %s', async (tag, value, shown) => {
    const { x, user, submit, save } = await load(tag, value);
    await user.click(input('X'));
    await user.tab();
    expect([input('X').value, x.pristine]).toEqual([shown, true]);
    await submit();
    expect(save.mock.calls[0]![0]).toEqual({ x: value });
  });

  it.each(['Pacific/Kiritimati', 'America/Los_Angeles'])('keeps its day in %s', async (zone) => {
    vi.stubEnv('TZ', zone);
    const { x } = await load('fw-date-field', '');
    const evening = new Date(2030, 6, 9, 22, 30);
    const shown = [
      new Date('2030-07-09'),
      new Date(2030, 6, 9),
      '2030-07-09T00:00:00.000Z',
      '2030-07-09 00:00:00+02',
      new Date(2030, 6, 9).toISOString(),
      evening,
      evening.toISOString(),
    ].map((value) => (x.setValue(value), input('X').value));
    expect(new Set(shown)).toEqual(new Set(['09.07.2030']));
  });

  it.each<[string, unknown, string, string, unknown]>([
    ['fw-number-field', '1,234', '1,234', '7', 7],
    ['fw-number-field', NaN, 'NaN', '7', 7],
    ['fw-date-field', '07/09/2030', '07/09/2030', '9.7.2030', '2030-07-09'],
    ['fw-date-field', '0001-01-01T00:00:00', '0001-01-01T00:00:00', '9.7.2030', '2030-07-09'],
    ['fw-time-field', '24:00', '24:00', '8:45', '08:45'],
    ['fw-text-field', ['a', 'b'], 'a,b', 'a', 'a'],
  ])(
    'that %s cannot show truly blocks until it is entered again: %s',
    async (tag, value, shown, keys, entered) => {
      const { x, user, submit, save } = await load(tag, value);
      await user.click(input('X'));
      await submit();
      expect([input('X').value, errors(), x.value, x.pristine, save.mock.calls]).toEqual([
        shown,
        [WRONG_KIND],
        value,
        true,
        [],
      ]);
      await user.clear(input('X'));
      await user.keyboard(`${keys}{Enter}`);
      expect(save.mock.calls[0]![0]).toEqual({ x: entered });
    },
  );

  it('does not block where nobody could correct it', async () => {
    const { x } = await load('fw-date-field readonly', 'never');
    expect([input('X').value, x.valid]).toEqual(['never', true]);
  });

  it('is judged by the validators as it shows', async () => {
    const form = v.withRules(
      fb.group({
        from: fb.control<unknown>(new Date(2030, 6, 9), [v.date(), v.minDate('2030-07-09')]),
        to: fb.control<unknown>('2030-07-09'),
        born: ['2000-01-01T00:00:00', v.minAge(18)],
        opens: ['8:45', v.maxTime('09:00')],
        closes: '14:15:00.000',
        share: [0.1 + 0.7, v.range(0.8, 1)],
        cents: [4.35 * 100, v.integer()],
        stock: ['1.5E+3', [v.integer(), v.min(1)]],
      }),
      (c) => [
        v.after(c.to as never, c.from as never, { orSame: true }),
        v.before(c.opens, c.closes),
      ],
    );
    expect(form.valid).toBe(true);
    form.patchValue({ from: '2030-07-08T00:00:00', to: '2030-07-07' });
    expect([form.controls.from.errors, Object.keys(form.controls.to.errors!)]).toEqual([
      { minDate: { min: '2030-07-09', actual: '2030-07-08' } },
      ['after'],
    ]);
  });

  it('ticks a box only if it means yes', async () => {
    const { x } = await load('fw-checkbox-field', false, 'en', [v.required()]);
    await settle();
    const states = [];
    for (const value of ['false', '0', 'N', 0, 1, 'true', 'Y', 'perhaps']) {
      x.setValue(value);
      await settle();
      states.push(`${+input('X').checked} ${Object.keys(x.errors ?? {})}`.trim());
    }
    expect(states).toEqual([...Array(4).fill('0 required'), '1', '1', '1', '0 parse']);
  });

  it('lists a file that is only a name, and removes it', async () => {
    const { x, user } = await load(
      'fw-file-field multiple',
      ['/up/cv.pdf', { name: 'me.png' }],
      'en',
      [v.fileType(['.pdf']), v.maxFileSize(9)],
    );
    expect(x.errors).toBeNull();
    expect(
      [...document.querySelectorAll('.fw-file')].map((row) => row.textContent!.trim()),
    ).toEqual(['/up/cv.pdf', 'me.png']);
    await user.click(button('Remove /up/cv.pdf'));
    expect(x.value).toEqual([{ name: 'me.png' }]);
  });
});

describe.each([
  'fw-select-field',
  'fw-radio-field',
  'fw-checkbox-group-field',
  'fw-combobox-field',
  'fw-combobox-field multiple',
])('%s', (tag) => {
  const isList = /group|multiple/.test(tag);
  const chosen = () =>
    [...document.querySelectorAll<HTMLInputElement>(':checked, [role=combobox], .fw-chips > li')]
      .map((one) => (one.role ? one.value : (one.labels?.[0] ?? one).firstChild?.textContent))
      .map((text) => text?.trim())
      .filter(Boolean);

  async function setUp(value: unknown, attributes = '') {
    const x = new FormControl(isList ? [value] : value, Validators.required);
    const options = signal<unknown>([3, 4].map((n) => ({ value: n, label: `No. ${n}` })));
    const { user } = await render(
      `<${tag} label="X" ${attributes} [options]="options()" [formControl]="x" />`,
      { x, options, name: (n: number) => `Old no. ${n}` },
    );
    return { x, user, options };
  }

  it.each<[unknown, string, string]>([
    [7, '', '7'],
    [7, '[optionLabel]="name"', 'Old no. 7'],
    [{ id: 7, name: '<b>Lima</b>' }, '', '<b>Lima</b>'],
  ])(
    'shows %j among no options, and lets it be taken off: %s',
    async (value, attributes, label) => {
      const { x, user } = await setUp(value, attributes);
      expect([chosen(), x.pristine, [x.value].flat()]).toEqual([[label], true, [value]]);
      if (tag.includes('select')) await user.selectOptions(input('X'), '');
      else if (tag.includes('group')) await user.click(input(label));
      else if (tag === 'fw-combobox-field') await user.clear(input('X')).then(() => user.tab());
      else await user.click(button(`Remove ${label}`));
      expect([chosen(), x.value]).toEqual([[], isList ? [] : null]);
    },
  );

  it('keeps the label of an option that has gone', async () => {
    const { options } = await setUp(3);
    options.set([]);
    await settle();
    expect(chosen()).toEqual(['No. 3']);
  });

  it("takes '3' for the option 3, with a warning", async () => {
    const warn = vi.spyOn(console, 'warn').mockReturnValue();
    const { x } = await setUp('3');
    expect([chosen(), [x.value].flat()]).toEqual([['No. 3'], ['3']]);
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('Convert it'));
  });
});

it('a loaded extra stays on offer once unticked, until the next record', async () => {
  const x = new FormControl<unknown>('old');
  const { user } = await render(
    '<fw-checkbox-group-field label="X" [options]="[]" [formControl]="x" />',
    { x },
  );
  await user.click(input('old'));
  await user.keyboard(' ');
  expect(x.value).toEqual(['old']);
  x.reset([]);
  await settle();
  expect(screen.queryByRole('checkbox')).toBeNull();
});

it('a select that began as text is emptied to text after a record was loaded', async () => {
  const x = fb.control('');
  const { user } = await render(
    `<fw-select-field label="X" placeholder="None" [options]="[{ value: 'a', label: 'A' }]" [formControl]="x" />`,
    { x },
  );
  x.reset('a', { overwriteDefaultValue: true });
  await settle();
  await user.selectOptions(input('X'), 'None');
  expect(x.value).toBe('');
});

describe('record B after record A', () => {
  const overwrite = { overwriteDefaultValue: true };
  function loadedWithA() {
    const row = () => fb.group({ name: '', note: '', tags: rowArray(() => fb.control('')) });
    const form = fb.group({ rows: rowArray(row, [{}]) });
    form.reset({ rows: [{ name: 'A', note: 'Private', tags: ['a'] }] }, overwrite);
    return form;
  }

  it.each([{ rows: null }, {}, null])('has no rows if it is %j, also after a reset', (record) => {
    const form = loadedWithA();
    form.reset(record as never, overwrite);
    expect(form.value).toEqual({ rows: [] });
    form.reset();
    expect(form.value).toEqual({ rows: [] });
  });

  it.each(['setValue', 'patchValue'] as const)('has no rows by %s of null', (method) => {
    const form = loadedWithA();
    form[method]({ rows: null as never });
    expect(form.value).toEqual({ rows: [] });
  });

  it("takes nothing from A's row for what its own leaves out", () => {
    const form = loadedWithA();
    form.reset({ rows: [{ name: 'B' }] }, overwrite);
    expect(form.value).toEqual({ rows: [{ name: 'B', note: '', tags: [] }] });
  });
});

it.each([
  ['empty', { company: '', staff: null, vat: false, tags: [], rows: [] }],
  ['initial', { company: 'Acme', staff: '12', vat: true, tags: ['a'], rows: ['b'] }],
] as const)("a loaded group that is switched off sends what is '%s'", async (sendWhenOff, work) => {
  const form = v.withRules(
    fb.group({
      employed: true,
      work: fb.group({
        company: '',
        staff: fb.control<unknown>(null),
        vat: false,
        tags: fb.control<string[]>([]),
        rows: rowArray(() => fb.control('')),
      }),
    }),
    (c) => [v.enabledWhen(c.work, (read) => read(c.employed), { sendWhenOff })],
  );
  const record = { company: 'Acme', staff: '12', vat: true, tags: ['a'], rows: ['b'] };
  form.reset({ employed: true, work: record }, { overwriteDefaultValue: true });
  const { submit, save } = await formWith(form);
  form.controls.employed.setValue(false);
  await submit();
  form.controls.employed.setValue(true);
  await submit();
  expect(save.mock.calls.map(([value]) => value)).toEqual([
    { employed: false, work },
    { employed: true, work: record },
  ]);
});

it.each([
  ['fw-number-field', null],
  ['fw-date-field', ''],
  ['fw-combobox-field multiple', []],
])('a patch that changes nothing leaves unreadable text in %s', async (tag, empty) => {
  const { x, user } = await load(tag, empty);
  await user.type(input('X'), '12e');
  await user.click(document.body);
  x.parent!.patchValue(structuredClone(x.parent!.value));
  await settle();
  expect([input('X').value, x.hasError('parse')]).toEqual(['12e', true]);
  x.parent!.reset({ x: empty } as never);
  await settle();
  expect([input('X').value, x.errors]).toEqual(['', null]);
});

it('setValue ends unreadable text whose field is gone, and a patch that changes nothing does not', async () => {
  const [x, shown] = [new FormControl(null), signal(true)];
  const { user } = await render('@if (shown()) {<fw-number-field label="X" [formControl]="x" />}', {
    x,
    shown,
  });
  await user.type(input('X'), '1e');
  shown.set(false);
  await settle();
  x.patchValue(null);
  expect(x.valid).toBe(false);
  x.setValue(null);
  expect(x.valid).toBe(true);
});
