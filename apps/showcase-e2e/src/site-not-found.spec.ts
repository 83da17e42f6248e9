import { test } from '@playwright/test';
import { join } from 'node:path';
import { expect, expectAccessible, open, overflows } from './helpers';
import { BUILT, fileAt, SUB_PATH } from './static-host';

// These use Playwright's own `test`, because the browser logs each 404 as an error.
for (const [root, path] of [
  [SUB_PATH, 'nothing'],
  [SUB_PATH, 'docs/nothing/'],
  [SUB_PATH, 'reference/fields/no/such//page.html?q=1#top'],
  ['/', 'examples/no/such/'],
] as const) {
  test(`${root}${path} is not found, and leads back`, async ({ page }) => {
    const asked: string[] = [];
    await page.route('**', (route) => {
      const url = new URL(route.request().url());
      asked.push(url.pathname);
      url.pathname = url.pathname.replace(root, SUB_PATH);
      const file = fileAt(url);
      return route.fulfill({ status: file ? 200 : 404, path: file ?? join(BUILT, '404.html') });
    });
    await page.setViewportSize({ width: 320, height: 640 });
    await open(page, root + path);
    await expect(page.getByRole('heading')).toHaveText('Page not found');
    expect(await overflows(page)).toBe(false);
    if (root === '/') await expectAccessible(page);

    const links = await page
      .getByRole('link')
      .evaluateAll((all: HTMLAnchorElement[]) => all.map(({ pathname }) => pathname));
    expect(links).toEqual(
      ['', 'docs/', 'reference/', 'fields/', 'examples/'].map((to) => root + to),
    );
    await page.getByRole('link', { name: 'Examples' }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Examples');
    expect(
      asked.filter((one) => !one.startsWith(root)),
      'requests outside the site',
    ).toEqual([]);
  });
}
