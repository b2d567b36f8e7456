import { gunzipSync } from 'node:zlib';
import { expect, test } from '../support/lab';

test.use({ viewport: { width: 1100, height: 700 } });

const hydrated = (page) => expect(page.locator('[ngh]')).toHaveCount(0);
async function open(page, path) {
  await page.goto(`/${path}`);
  await hydrated(page);
}
const expectScroll = (page, top) =>
  expect.poll(() => page.evaluate(() => Math.round(scrollY))).toBe(top);

test('a link lands on its anchor, and Back, Forward and a reload keep the place', async ({
  page,
}) => {
  await open(page, '');
  await page.getByRole('link', { name: 'How to install' }).click();
  await expect
    .poll(async () => (await page.locator('#install').boundingBox())!.y)
    .toBeCloseTo(0, 0);
  await page.evaluate(() => scrollTo(0, 1500));
  await page.locator('.wide a', { hasText: 'Slideshow' }).dispatchEvent('click', { bubbles: true });
  await expect(page).toHaveTitle(/^Slideshow/);
  await expectScroll(page, 0);
  await page.evaluate(() => scrollTo(0, 900));
  await page.goBack();
  await expectScroll(page, 1500);
  await page.goForward();
  await expectScroll(page, 900);
  await page.reload();
  await hydrated(page);
  await expectScroll(page, 900);
  await page.goBack();
  await expectScroll(page, 1500);
});

test('on a phone the contents come first, and no table is cut off', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await open(page, 'manual/theming');
  await expect(page.getByText('Contents', { exact: true })).toBeInViewport();
  expect(
    await page
      .locator('.table')
      .evaluateAll((all) => all.map((one) => one.scrollWidth > one.clientWidth)),
  ).toEqual([false]);
  await page.getByText('Contents', { exact: true }).click();
  await page
    .getByRole('navigation', { name: 'Manual' })
    .getByRole('link', { name: 'API reference' })
    .click();
  await expect(page.locator('h1')).toBeInViewport();
});

test('a page has its own title and is marked in the contents; an unknown one has a way on', async ({
  page,
}) => {
  await open(page, 'manual/effects');
  await expect(page).toHaveTitle('Effects · dissolve-lib');
  await expect(page.locator('.wide [aria-current]')).toHaveText('Effects');
  for (const path of ['manual/nothing', 'no/such/page']) {
    await page.goto(`/${path}`);
    await expect(page).toHaveTitle(/not found/);
    await page.getByRole('link', { name: 'start at the beginning' }).click();
    await expect(page.locator('h1')).toHaveText('dissolve-lib');
  }
});

test('the search works by keyboard alone', async ({ page }) => {
  await open(page, 'manual');
  await page.getByRole('searchbox').fill('pagination');
  const results = page.getByRole('list', { name: 'Results' }).getByRole('link');
  await expect(results.first()).toContainText('Arrows and dots');
  await page.keyboard.press('ArrowDown');
  await expect(results.first()).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Arrows and dots' })).toBeInViewport();
});

for (const path of ['', 'manual']) {
  test(`the install step on /${path} names a package that is there`, async ({ page }) => {
    await open(page, path);
    const step = page.locator('pre', { hasText: 'npm install http' }).first();
    const [address] = /http\S+/.exec((await step.textContent())!)!;
    expect(
      gunzipSync(await (await page.request.get(address)).body()).includes('package/llms.txt'),
    ).toBe(true);
  });
}
