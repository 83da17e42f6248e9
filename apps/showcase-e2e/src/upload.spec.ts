import { test as base, type Page } from '@playwright/test';
import {
  expect,
  expectAccessible,
  field,
  open,
  outcome,
  overflows,
  summary,
  valueOf,
} from './helpers';
import { startUploadServer } from './upload-server';

// Not the usual `test`: the browser logs each failed request as an error.
const test = base.extend<{ server: Awaited<ReturnType<typeof startUploadServer>> }>({
  server: [
    async ({ page }, use) => {
      const server = await startUploadServer();
      await open(page, `${server.url}/fields/upload/?live`);
      await use(server);
      server.close();
    },
    { auto: true },
  ],
});

const pdf = (name: string, bytes = 10) => ({
  name,
  mimeType: 'application/pdf',
  buffer: Buffer.alloc(bytes),
});
const choose = (page: Page, ...files: ReturnType<typeof pdf>[]) =>
  field(page, 'Attachments').setInputFiles(files);
const row = (page: Page, name: string) => page.locator('.fw-uploads > li', { hasText: name });
const press = (page: Page, name: string, button: string) =>
  row(page, name).getByRole('button', { name: button }).click();
const submit = (page: Page) => page.locator('main [type=submit]').click();
const storedNames = async (page: Page) =>
  (await valueOf(page)).attachments.map(({ name }: { name: string }) => name);

test('sends three files at once, aborts a cancelled one, and has the submit wait', async ({
  page,
  server,
}) => {
  await choose(page, ...[1, 2, 3, 4, 5].map((at) => pdf(`slow${at}.pdf`)));
  await expect
    .poll(() => [...server.begun].sort())
    .toEqual(['slow1.pdf', 'slow2.pdf', 'slow3.pdf']);
  await expectAccessible(page);
  expect(server.begun).toHaveLength(3);

  await press(page, 'slow5.pdf', 'Cancel');
  await page.waitForTimeout(600);
  await press(page, 'slow2.pdf', 'Cancel');
  await expect.poll(() => server.begun).toContain('slow4.pdf');
  await submit(page);
  await expect(outcome(page)).toHaveText('');

  server.release();
  await expect(outcome(page)).not.toHaveText('');
  expect(await storedNames(page)).toEqual(['contract.pdf', 'slow1.pdf', 'slow3.pdf', 'slow4.pdf']);
  await expect(row(page, 'slow1.pdf').getByRole('link')).toHaveAttribute(
    'href',
    '/files/slow1.pdf',
  );
  expect(server.begun).not.toContain('slow5.pdf');
});

test('shows how far a large file has come, and hangs up on Cancel @chromium', async ({
  page,
  server,
}) => {
  await choose(page, pdf('slow.pdf', 30_000_000));
  const share = () =>
    row(page, 'slow.pdf')
      .locator('progress')
      .evaluate((bar: HTMLProgressElement) => bar.value);
  await expect.poll(share).toBeGreaterThan(0);
  expect(await share()).toBeLessThan(1);
  await press(page, 'slow.pdf', 'Cancel');
  server.release();
  await expect.poll(() => server.aborted).toEqual(['slow.pdf']);
  expect(await storedNames(page)).toEqual(['contract.pdf']);
});

test('shows each failure on its file, and saves only when none is left', async ({
  page,
  server,
}) => {
  await choose(page, pdf('virus.pdf'), pdf('huge.pdf'), pdf('drop.pdf'), {
    ...pdf('notes.txt'),
    mimeType: 'text/plain',
  });
  await expect(row(page, 'virus.pdf')).toContainText('This file has a virus');
  await expect(row(page, 'huge.pdf')).toContainText('Too large');
  await expect(row(page, 'drop.pdf')).toContainText('The upload failed');
  await expect(row(page, 'notes.txt')).toContainText('must be');
  expect(server.begun).not.toContain('notes.txt');

  await submit(page);
  await expect(summary(page)).toContainText('could not be uploaded');
  await expectAccessible(page);
  await page.setViewportSize({ width: 320, height: 700 });
  expect(await overflows(page)).toBe(false);

  server.isDropping = false;
  await press(page, 'drop.pdf', 'Try again');
  for (const name of ['virus.pdf', 'huge.pdf', 'notes.txt'])
    await row(page, name).getByRole('button', { name: 'Remove' }).press('Enter');
  await submit(page);
  await expect(outcome(page)).not.toHaveText('');
  expect(await storedNames(page)).toEqual(['contract.pdf', 'drop.pdf']);
});

test('takes a pasted image, and draws its thumbnail @chromium', async ({ page }) => {
  await field(page, 'Attachments').evaluate(async (input) => {
    const canvas = new OffscreenCanvas(8, 8);
    canvas.getContext('2d');
    const clipboardData = new DataTransfer();
    clipboardData.items.add(
      new File([await canvas.convertToBlob()], 'shot.png', { type: 'image/png' }),
    );
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await expect.poll(() => storedNames(page)).toEqual(['contract.pdf', 'shot.png']);
  await expect(row(page, 'shot.png').locator('img')).toHaveJSProperty('naturalWidth', 8);
});
