import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { codeBlocks } from '../../scripts/code-blocks.mjs';
import { built } from '../support/apps.mjs';
import { hydrated, open } from '../support/demo';
import { expect, test } from '../support/lab';

test.use({ viewport: { width: 1100, height: 700 } });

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
  await page
    .locator('.contents.wide a', { hasText: 'Slideshow' })
    .dispatchEvent('click', { bubbles: true });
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
    .getByRole('navigation', { name: 'Contents' })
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

test("on a phone a cell has its column's name, with no Markdown", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await open(page, 'manual/moving-over');
  const cell = page.locator('#from-swiper ~ .table td').nth(1);
  expect(await cell.evaluate((td) => getComputedStyle(td, '::before').content)).toBe(
    '"<dissolve-slideshow>: "',
  );
});

for (const width of [360, 1100]) {
  test(`the search and a page's sections are at hand far down it (${width})`, async ({ page }) => {
    await page.setViewportSize({ width, height: 640 });
    await open(page, 'manual/slideshow');
    await page.getByRole('heading', { name: 'Defaults' }).scrollIntoViewIfNeeded();
    await expect(page.getByRole('searchbox')).toBeInViewport({ ratio: 1 });
    if (width < 1100) await page.getByRole('button', { name: 'Contents' }).click();
    const link = page.getByRole('navigation').getByRole('link', { name: 'Swipes' });
    await expect(link).toBeInViewport({ ratio: 1 });
    await link.click();
    const heading = page.getByRole('heading', { name: 'Swipes' });
    await expect(heading).toBeInViewport({ ratio: 0.9 });
    const isUncovered = (element) => {
      const { x, y } = element.getBoundingClientRect();
      return document.elementFromPoint(x + 2, y + 2) === element;
    };
    expect(await heading.evaluate(isUncovered)).toBe(true);
  });
}

for (const [path, at, expected] of [
  ['manual/moving-over', 0, () => codeBlocks('docs/moving-over.md', 'html before')[0]],
  ['reference/Slide', 0, () => "import type { Slide } from 'dissolve-lib';\n"],
  ['', 1, () => expect.stringMatching(/^npm install http\S+\nnpx ng add dissolve-lib$/)],
] as const) {
  test(`code on /${path} can be copied, and again`, async ({ page, context }) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await open(page, path);
    await expect(page.locator('.copy')).toHaveCount(await page.locator('pre').count());
    const button = page.locator('.copy').nth(at);
    await button.click();
    await expect
      .poll(() => page.evaluate(() => navigator.clipboard.readText()))
      .toEqual(expected());
    await expect(button).toHaveText('Copy');
  });
}

test('a page of the reference leads to its guide', async ({ page }) => {
  await open(page, 'reference/DissolveTracks');
  await page
    .locator('article')
    .getByRole('link', { name: /^Services/ })
    .click();
  await expect(page.getByRole('heading', { name: /^The box/ })).toBeInViewport();
});

test('every link of the built site leads to a page, and to an anchor that it has', () => {
  const site = built('demo-app');
  const pages = new Map(
    readdirSync(site, { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('index.html'))
      .map((path) => [dirname(path), readFileSync(join(site, path), 'utf8')]),
  );
  const links = new Set([...pages.values()].join().match(/(?<=<a [^>]*href="\/?)(?!http)\w[^"]*/g));
  expect(links.size).toBeGreaterThan(300);
  const dead = [...links].filter((link) => {
    const [path, anchor] = link.split('#');
    return anchor ? !pages.get(path)?.includes(`id="${anchor}"`) : !existsSync(join(site, path));
  });
  expect(dead).toEqual([]);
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
