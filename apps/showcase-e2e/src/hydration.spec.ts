import { expect, expectValue, field, test } from './helpers';

test('a prerendered page with every field keeps what was entered before its scripts arrived', async ({
  page,
}) => {
  let release!: () => void;
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/*.js', async (route) => held.then(() => route.continue()));
  const logs: string[] = [];
  page.on('console', (message) => logs.push(message.text()));
  const brokenReferences = () =>
    page.evaluate(() => {
      const ids = [...document.querySelectorAll('[id]')].map(({ id }) => id);
      const named = ['for', 'aria-describedby', 'aria-labelledby', 'aria-controls'].flatMap(
        (name) =>
          [...document.querySelectorAll(`[${name}]`)].flatMap((e) =>
            e.getAttribute(name)!.split(' '),
          ),
      );
      return [...ids, ...named].filter((id) => ids.filter((other) => other === id).length !== 1);
    });

  await page.goto('/fields/all/', { waitUntil: 'commit' });
  await expect(field(page, 'Price')).toHaveValue('€1,234.50');
  await expect(field(page, 'Nickname')).toBeVisible();
  expect(await brokenReferences()).toEqual([]);

  const typed = {
    Message: 'Hello',
    'New password': 'secret',
    Price: '12e',
    Weight: '3',
    'Date of birth': '2 Nov 1990',
    Arrival: '10:30',
    City: 'Oslo',
    Nickname: 'Ada',
    'Work email': 'ada@',
  };
  await field(page, 'Room').selectOption('Studio');
  for (const label of ['Express', 'Yes', 'Signals', 'Weekly digest'])
    await field(page, label).click();
  await field(page, 'Receipts').setInputFiles({
    name: 'a.pdf',
    mimeType: 'application/pdf',
    buffer: Buffer.from('a'),
  });
  for (const [label, text] of Object.entries(typed)) await field(page, label).fill(text);

  // A submit this early must neither leave the page nor put the values in its address.
  await page.keyboard.press('Enter');
  release();
  await page.locator('body[data-ready]').waitFor();
  await page.keyboard.type('example.com');
  await page.getByRole('button', { name: 'Check', exact: true }).click();

  await expectValue(page, {
    0: { email: 'ada@example.com', customer: 'C-1042' },
    1: { message: 'Hello' },
    2: { password: 'secret' },
    3: { price: null, weight: 3, discount: 0.15 },
    4: { born: '1990-11-02' },
    5: { arrival: '10:30' },
    6: { room: { id: 3 } },
    7: { days: 2, gift: true },
    8: { digest: false },
    9: { workshops: ['signals'] },
    10: { receipts: ['a.pdf'] },
    11: { city: 'Oslo' },
    12: { nickname: 'Ada', volume: 30 },
  });
  await expect(field(page, 'Price')).toHaveValue('12e');
  expect(await brokenReferences()).toEqual([]);
  expect(logs.join()).toMatch(/hydrated \d+ component.* 0 component\(s\) were skipped/);
});
