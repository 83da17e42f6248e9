import { button, expect, expectAccessible, expectValue, field, keys, open, test } from './helpers';

test('a phone number is grouped as it is typed, and the caret keeps its place', async ({
  page,
}) => {
  await open(page, '/fields/phone/');
  const number = field(page, 'Daytime number');
  await number.focus();
  await keys(page, '2125550123');
  await expect(number).toHaveValue('(212) 555-0123');
  await keys(page, '{Home}{ArrowRight}{Delete}{Delete}{Delete}415');
  await expect(number).toHaveValue('(415) 555-0123');
  await expectValue(page, { daytime: '+14155550123' });

  await number.fill('0044 20 7946 0958');
  await expect(field(page, 'Country for Daytime number')).toHaveValue('GB');
  await expectValue(page, { daytime: '+442079460958' });
  await expectAccessible(page);
});

test('a list that depends on another is cleared, and one that fails offers another try', async ({
  page,
}) => {
  await open(page, '/fields/server-options/');
  await expect(field(page, 'Project')).toHaveValue('Project 42');
  await expect(field(page, 'Branch')).toHaveValue(/./);
  await field(page, 'Market').selectOption('France');
  await expect(page.locator('.fw-options-status').first()).toHaveText(
    'Branch no longer offers “Bonn”. Choose again',
  );
  await expectValue(page, { town: null });

  await field(page, 'Market').selectOption('Spain');
  await expect(button(page, 'Try again')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Try again').press('Enter');
  await expect(field(page, 'Branch')).toBeFocused();
});

test('a search loads more as it is scrolled, and adds what it does not find', async ({ page }) => {
  await open(page, '/fields/server-options/');
  await field(page, 'Project').fill('pro');
  await page.getByRole('option', { name: 'Project 20', exact: true }).scrollIntoViewIfNeeded();
  await page.getByRole('option', { name: 'Project 23', exact: true }).click();
  await expectValue(page, { project: 23 });

  await field(page, 'Project').fill('Moonshot');
  await page.getByRole('option', { name: 'Add “Moonshot”' }).click();
  await expectValue(page, { project: 201 });
  await expect(field(page, 'Project')).toHaveValue('Moonshot');
});
