// The demo as a site: places, titles, search, forms and the install step.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { parseTemplate } from '@angular/compiler';
import sharp from 'sharp';
import { expect, finger, holdScripts, SHOWN, test } from './support/lab';

test.use({ viewport: { width: 1100, height: 700 } });

const hydrated = (page) => expect(page.locator('[ngh]')).toHaveCount(0);
async function open(page, path) {
  await page.goto(`/${path}`);
  await hydrated(page);
}
const expectScroll = (page, top) =>
  expect.poll(() => page.evaluate(() => Math.round(scrollY))).toBe(top);
const code = (page) => page.locator('pre').first();

test('a link lands on its anchor, and Back, Forward and a reload keep the place', async ({
  page,
}) => {
  await open(page, '');
  await page.getByRole('link', { name: 'How to install' }).click();
  await expect
    .poll(async () => Math.round((await page.locator('#install').boundingBox())!.y))
    .toBe(0);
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

test('the Services page shows its events as they come', async ({ page }) => {
  await open(page, 'services');
  await page.getByRole('button', { name: 'Next' }).click();
  await expect(page.locator('ol')).toContainText('dissolveEnd from=0 to=1 cause=api');
});

test("the playground's code has only what was set, compiles, and a field says what is wrong", async ({
  page,
}) => {
  await open(page, 'playground');
  await page.getByRole('button', { name: 'Next slide' }).press('Enter');
  await expect(page.locator(SHOWN)).toHaveAttribute('data-index', '1');
  await expect(code(page)).not.toContainText(/index|paused/);

  const label = `{{x}} "it's" \\ &amp;`;
  await page.getByLabel('label', { exact: true }).fill(label);
  await expect(code(page)).toContainText('label');
  const { errors, nodes } = parseTemplate((await code(page).textContent())!, 'copied') as any;
  expect([errors, nodes[0].inputs.find(({ name }) => name === 'label').value.ast.value]).toEqual([
    null,
    label,
  ]);

  await page.getByLabel('interval').fill('-5');
  await expect(page.getByRole('alert')).toContainText('It stays at 2000.');
});

for (const [path, field, option, written] of [
  ['playground', 'effect', 'slide', 'effect="slide"'],
  ['editor', 'Picture', 'Portrait', 'moonrise'],
]) {
  test(`/${path} agrees with a choice made before the script came, and after Back`, async ({
    page,
  }) => {
    const release = await holdScripts(page);
    await page.goto(`/${path}`, { waitUntil: 'commit' });
    const select = page.getByRole('combobox', { name: field });
    await select.selectOption(option);
    release();
    await expect(code(page)).toContainText(written);
    await page.goto('/test/away.txt');
    await page.goBack();
    await hydrated(page);
    await expect
      .poll(
        async () =>
          ((await select.inputValue()) === option) ===
          (await code(page).textContent())!.includes(written),
      )
      .toBe(true);
  });
}

test.describe('the editor', () => {
  test('lets the smaller frame be dragged, and its frames are bright in the light theme', async ({
    page,
  }) => {
    await open(page, 'editor');
    await page.getByLabel('Aim with').selectOption('frames');
    await page.getByLabel('End zoom').fill('1');
    await page.getByLabel('Start zoom').fill('3');
    const start = page.getByRole('button', { name: /^Start frame/ });
    await expect(start.locator('..')).toHaveCSS('border-color', 'rgb(255, 255, 255)');
    await start.hover();
    await page.mouse.down();
    await page.mouse.move(0, 0, { steps: 4 });
    await expect(code(page)).toContainText('from: { x: 0.167, y: 0.167, zoom: 3 }');
  });

  test('writes a snippet that brings its box, and explains a still preview', async ({ page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await open(page, 'editor');
    await expect(code(page)).toContainText(
      /<div style="aspect-ratio: 16 \/ 9; overflow: hidden">\s*<img/,
    );
    await expect(page.getByText('asks for reduced motion')).toBeVisible();
    await expect(page.getByRole('button', { name: 'Pause' })).toHaveCount(0);
  });

  test.describe('on a phone', () => {
    test.use({ hasTouch: true, viewport: { width: 375, height: 667 } });

    test('keeps its focus when the page is scrolled from the picture', async ({ page }) => {
      await open(page, 'editor');
      const { y } = (await page.getByAltText('The whole picture').boundingBox())!;
      const touch = await finger(page);
      await touch.drag([60, y + 150], [0, -120]);
      await touch.lift();
      await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
      await expect(code(page)).toContainText('focus: { x: 0.68, y: 0.4 }');
    });
  });
});

test('the frame plays picked files from the first though paused, and a useless file takes nothing away', async ({
  page,
}, { outputDir }) => {
  mkdirSync(outputDir, { recursive: true });
  const files = ['a.jpg', 'b.jpg', 'c.jpg', 'broken.jpg'].map((name) => join(outputDir, name));
  for (const file of files)
    await sharp({ create: { width: 90, height: 60, channels: 3, background: '#468' } }).toFile(
      file,
    );
  writeFileSync(files[3], 'No picture');
  await open(page, 'frame');
  await page.locator('dissolve-thumbnails [data-index="2"]').click();
  await expect(page.locator(SHOWN)).toHaveAttribute('data-index', '2');
  await page.getByRole('button', { name: 'Pause slideshow' }).click();

  const picker = page.locator('input[multiple]');
  await picker.setInputFiles(files.slice(0, 3));
  await expect(page.locator(`${SHOWN} > picture img`)).toHaveAttribute('alt', 'a.jpg');
  await expect(page.locator('dissolve-slideshow')).not.toHaveAttribute('data-paused');
  await picker.setInputFiles(files[3]);
  await expect(page.getByRole('listitem')).toContainText('broken.jpg: it is damaged');
  await expect(page.locator('dissolve-thumbnails button')).toHaveCount(3);
});
