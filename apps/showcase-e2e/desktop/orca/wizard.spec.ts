import { test } from './fixtures';

test('a wizard says each step as it comes, and what keeps it on one', async ({ orca }) => {
  await orca.open('/examples/application/');
  await orca.tabTo(orca.field('Full name'), 'Full name');
  await orca.press('Ada{Tab}', 'Email');
  await orca.press('ada@example.com{Tab}', 'Date of birth');
  await orca.press('10 Dec 1990{Tab}', 'Open the calendar');
  await orca.press('{Tab}', 'Are you employed?', 'Yes');
  await orca.press('{space}{Tab}', 'Next');
  // In Firefox, Orca may read a step's heading twice.
  await orca.returnBy('{Return}', /Step 2 of 4\W+Employer/);
  await orca.press('{Tab}', 'Company');
  await orca.press('{Return}', 'There is a problem', 'Company is required');
  await orca.press('{Tab}', 'Company is required');
  await orca.returnBy('{Return}', 'Company is required');
  await orca.returnBy('Acme{Return}', /Step 3 of 4\W+Your project/);
});
