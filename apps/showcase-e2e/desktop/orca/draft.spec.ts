import { expect } from '@playwright/test';
import { test } from './fixtures';

const PATH = '/examples/application/';
const OUTCOMES = { Restore: 'Your draft is restored', Discard: 'The draft is discarded' };

for (const [choice, outcome] of Object.entries(OUTCOMES)) {
  test(`a draft is offered aloud, and "${choice}" says what it did`, async ({ orca }) => {
    await orca.open(PATH);
    await orca.tabTo(orca.field('Full name'), 'Full name');
    await orca.press('Ada{Tab}', 'Email');
    await expect
      .poll(() => orca.page.evaluate(() => JSON.stringify(localStorage)))
      .toContain('Ada');

    await orca.open(`${PATH}?kept`);
    await orca.tabTo(orca.page.getByRole('button', { name: choice }), choice, 'You have a draft');
    await orca.press('{Return}', outcome);
    await expect(orca.field('Full name')).toHaveValue(choice === 'Restore' ? 'Ada' : '');
  });
}
