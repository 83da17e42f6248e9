import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { test, type WebKitPage } from './fixtures';
import { FRAME, inkBelow } from './ink';

/** Keys for the input with a label, a name to click, or a file to choose. */
type Entry = [label: string, keys: string] | string | { label: string; file: string };

interface Demo {
  wrong: Entry[];
  problems: (string | RegExp)[];
  right: Entry[];
  value: Record<string, unknown>;
}

const ALL = '{Control+a}';

const DEMOS: Record<string, Demo> = {
  text: {
    wrong: [['Work email', 'ada']],
    problems: ['Work email must be in the form name@example.com'],
    right: [
      ['Work email', ' ada@example.com '],
      ['Shop address', 'engines'],
    ],
    value: { email: 'ada@example.com', shop: 'engines' },
  },
  textarea: {
    wrong: [['Message', '  ']],
    problems: ['Message is required'],
    right: [['Message', 'one{Enter}two']],
    value: { message: 'one\ntwo' },
  },
  password: {
    wrong: [['New password', 'short']],
    problems: ['New password must be at least 10 characters'],
    right: [['New password', 'engine-1843']],
    value: { password: 'engine-1843' },
  },
  number: {
    wrong: [
      ['Party size', '12e'],
      ['Discount', `${ALL}60`],
    ],
    problems: [/^Party size must be a number/, 'Discount must be 50% or less'],
    right: [
      ['Party size', '3{ArrowUp}'],
      ['Price', `${ALL}9,876.5`],
      ['Discount', `${ALL}20`],
    ],
    value: { seats: 4, price: 9876.5, discount: 0.2 },
  },
  date: {
    wrong: [['Date of birth', '2 nov']],
    problems: [/^Date of birth must include/],
    right: [['Date of birth', '2 nov 1990']],
    value: { born: '1990-11-02' },
  },
  time: {
    wrong: [['Arrival', '10']],
    problems: ['Arrival must be a complete time'],
    right: [['Arrival', '10{Tab}30']],
    value: { arrival: '10:30' },
  },
  'date-time': {
    wrong: [
      ['Date', '2030-07-09'],
      ['Time', '10'],
    ],
    problems: [/^Reminder must .* time/],
    right: [
      ['Date', '2030-07-09'],
      ['Time', '10{Tab}30'],
    ],
    value: { reminder: '2030-07-09T10:30:00.000Z' },
  },
  select: {
    wrong: [],
    problems: ['Room is required'],
    right: ['Studio'],
    value: { room: { id: 3 } },
  },
  radio: {
    wrong: ['Yes'],
    problems: ['Delivery is required'],
    right: ['Express', 'Yes'],
    value: { days: 2, gift: true },
  },
  checkbox: {
    wrong: ['Weekly digest'],
    problems: [/^Consent /],
    right: [['I accept the terms', '{Space}'], 'Weekly digest'],
    value: { consent: true, digest: false },
  },
  'checkbox-group': {
    wrong: ['Typed forms', 'Signals', 'Accessibility'],
    problems: [/^Workshops .* 2/],
    right: ['Signals'],
    value: { workshops: ['signals'] },
  },
  file: {
    wrong: [{ label: 'Receipts', file: 'notes.txt' }],
    problems: [/Receipts/],
    right: [{ label: 'Receipts', file: 'taxi.pdf' }],
    value: { receipts: ['taxi.pdf'] },
  },
  combobox: {
    wrong: [['City', 'atlantis{Tab}'], 'Remove Locker 7', ['Lockers', '{Escape}']],
    problems: ['City must be chosen from the list'],
    right: [['City', 'lodz'], 'Łódź', ['Lockers', '{ArrowDown}{ArrowDown}{Enter}{Escape}']],
    value: { city: 'Łódź', lockers: [7, 42, 1] },
  },
  tags: {
    wrong: [['Guests', 'ada,']],
    problems: [/ada/],
    right: [['Guests', 'ada@example.com,kim@example.com'], 'Remove Forms'],
    value: { topics: ['Angular'], guests: ['ada@example.com', 'kim@example.com'] },
  },
  slider: {
    wrong: [['Budget', '{ArrowRight}']],
    problems: ['Rating is required'],
    right: [
      ['Budget', '{ArrowRight}'],
      ['Rating', '{End}'],
    ],
    value: { budget: 1750, rating: 10 },
  },
  code: {
    wrong: [['Security code', '123']],
    problems: ['Security code must be 6 digits'],
    right: [['Security code', '123456']],
    value: { code: '123456' },
  },
  mask: {
    wrong: [['Phone', '212']],
    problems: [/^Phone must be at least 10/],
    right: [['Phone', '2125550123']],
    value: { phone: '2125550123' },
  },
  wrappers: {
    wrong: [
      ['Volume', '{Home}'],
      ['Nickname', 'ada'],
    ],
    problems: ['Volume must be 10 or more', 'Bare input is required'],
    right: [['Nickname', 'ada{Tab}{Tab}plain']],
    value: { nickname: 'ada', bare: 'plain' },
  },
};

async function enter(webkit: WebKitPage, entries: Entry[], folder: string) {
  for (const entry of entries) {
    if (typeof entry === 'string') await webkit.click(entry);
    else if (Array.isArray(entry)) await webkit.type(...entry);
    else {
      writeFileSync(join(folder, entry.file), 'content');
      await webkit.chooseFile(entry.label, join(folder, entry.file));
    }
  }
}

for (const [name, { wrong, problems, right, value }] of Object.entries(DEMOS)) {
  test(`${name}: is refused, reset, filled in and sent`, async ({ webkit, desktop }) => {
    const state = async () => [await webkit.value(), await webkit.shown()];
    await webkit.open(`/fields/${name}/`);
    const atFirst = await state();

    await enter(webkit, wrong, desktop.home);
    await webkit.click('Check');
    await webkit.expectTexts(
      'fw-error-summary:focus a',
      problems.map((line) => (typeof line === 'string' ? line : expect.stringMatching(line))),
    );

    await webkit.click('Reset');
    await webkit.expectTexts('.fw-message[data-kind=error]', []);
    await expect.poll(state).toEqual(atFirst);

    await enter(webkit, right, desktop.home);
    await webkit.click('Check');
    await webkit.expectTexts('.outcome', ['All is well.']);
    expect(await webkit.value()).toMatchObject(value);
  });
}

test('an empty time looks empty, though WebKit shows digits in it', async ({ webkit, desktop }) => {
  await webkit.open('/fields/time/');
  await webkit.run((colour) => {
    const { style } = document.querySelector<HTMLElement>('main [type=time]')!;
    style.cssText = `outline: 3px solid ${colour}; outline-offset: -7px; border-radius: 0`;
  }, FRAME);
  await expect.poll(() => inkBelow(220, desktop)).toBeGreaterThan(50);
  // The colon is dark either way.
  const whileEmpty = inkBelow(120, desktop);

  await webkit.type('Arrival', '10{Tab}30');
  await webkit.click('Check');
  await expect.poll(() => inkBelow(120, desktop)).toBeGreaterThan(4 * whileEmpty + 20);
});

test('the sign-up form is completed by keyboard, through a refusal by the server', async ({
  webkit,
}) => {
  await webkit.open('/examples/signup/');
  await webkit.type('First name', 'Ada{Tab}{Tab}taken@example.com{Tab}ada{Tab}');
  await webkit.keys('Engine-1843{Tab}{Tab}Engine-1843{Tab}{Tab}36{Tab}{Space}{Enter}');
  await webkit.expectTexts('fw-error-summary:focus a', [
    'An account with this email already exists',
  ]);
  await webkit.keys(`{Tab}{Enter}${ALL}ada@example.com{Enter}`);
  await webkit.expectTexts('.outcome', ['Your account is ready.']);
});
