// The demo as a site: its forms and its examples.
import { parseTemplate } from '@angular/compiler';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { hydrated, open } from '../support/demo';
import { expect, finger, holdReplies, holdScripts, SHOWN, test } from '../support/lab';

test.use({ viewport: { width: 1100, height: 700 } });

const code = (page) => page.locator('pre').first();
const contentOf = (locator, pseudo) =>
  locator.evaluate((element, pseudo) => getComputedStyle(element, pseudo).content, pseudo);

test('the Services page shows its events as they come', async ({ page }) => {
  await open(page, 'services');
  await page.getByRole('button', { name: 'Next' }).click();
  await expect(page.locator('ol')).toContainText('dissolveEnd from=0 to=1 cause=api');
});

test("the playground's code has only what was set, compiles, and a field says what is wrong", async ({
  page,
}) => {
  await open(page, 'playground');
  await page.getByRole('button', { name: 'Next slide' }).click();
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

test("the playground's box and code follow the preview's pause button", async ({ page }) => {
  await open(page, 'playground');
  const box = page.getByRole('checkbox', { name: 'paused' });
  await page.getByRole('button', { name: 'Pause slideshow' }).click();
  await expect(box).toBeChecked();
  await expect(code(page)).toContainText('paused');
  await page.getByRole('button', { name: 'Play slideshow' }).click();
  await expect(box).not.toBeChecked();
  await expect(code(page)).not.toContainText('paused');
});

test("the playground's settings are in its URL, for a reload, Back and a link", async ({
  page,
}) => {
  await open(page, 'playground');
  const entries = await page.evaluate(() => history.length);
  await page.getByLabel('effect').selectOption("wipe('up')");
  await page.getByLabel('label', { exact: true }).pressSequentially('a&b=c #');
  await page.getByLabel('kenBurns').uncheck();
  await page.getByLabel('slides:').fill('4');
  await page.getByLabel('Broken picture').check();
  await expect(page).toHaveURL(/broken=true/);
  expect(await page.evaluate(() => history.length)).toBe(entries);
  const [url, written] = [page.url(), (await code(page).textContent())!];
  expect(written).toContain('a&#38;b=c #');

  const leaveAndReturn = async () => {
    await page.getByRole('link', { name: 'Manual' }).click();
    await expect(page).toHaveTitle(/^Manual/);
    await page.goBack();
  };
  for (const come of [() => page.reload(), leaveAndReturn, () => page.goto(url)]) {
    await come();
    await expect(code(page)).toHaveText(written);
    await expect(page.getByLabel('effect')).toHaveValue("wipe('up')");
    await expect(page.getByLabel('kenBurns')).not.toBeChecked();
    await expect(page.getByLabel('Broken picture')).toBeChecked();
    await expect(page.getByLabel('slides:')).toHaveValue('4');
  }
});

test('the playground names the wrong values in its URL, and takes the others', async ({ page }) => {
  await open(page, 'playground?effect=constructor&interval=-1&paused=yes&order=once');
  await expect(page.locator('p[role=status]')).toContainText('effect, interval, paused');
  await expect(code(page)).toContainText(/order="once"\s+interval="2000"/);
});

for (const [path, preview, field] of [
  ['playground', 'dissolve-slideshow', 'priority'],
  ['editor', '.box', 'Zoom:'],
]) {
  test(`on a phone the preview of /${path} stays in view over its fields`, async ({ page }) => {
    await page.setViewportSize({ width: 375, height: 667 });
    await open(page, path);
    await page.getByLabel(field).click();
    expect(await page.evaluate(() => scrollY)).toBeGreaterThan(200);
    await expect(page.locator(preview)).toBeInViewport({ ratio: 1 });
  });
}

for (const [fault, sign] of [
  ['hangs', 'loading'],
  ['fails', 'failed'],
]) {
  test(`a print and its price change together when its picture ${fault}`, async ({ page }) => {
    await page.route('**/forest.jpg', (route) => fault === 'fails' && route.abort());
    await open(page, 'swap');
    const picker = page.locator('demo-product-picker');
    await picker.getByRole('button', { name: 'Forest' }).click();
    const view = picker.locator('figure', { hasText: '€65' });
    await expect(view).toBeVisible();
    await expect(picker.locator('figure')).toHaveCount(1);
    const image = view.locator('dissolve-image');
    await expect(image).toHaveAttribute('data-state', sign);
    if (fault === 'fails') await expect(image).toHaveText('No picture');
    else expect(await contentOf(image, '::before')).toBe('"Loading…"');
  });
}

test.describe('the Image page', () => {
  test('shows a fallback, and a sign while new addresses load', async ({ page }) => {
    // Its own slow link would take the requests from the test.
    await page.addInitScript(() => {
      navigator.serviceWorker.register = () => Promise.reject(new Error('Refused'));
    });
    await open(page, 'image');
    const cards = page.locator('dissolve-image');
    await expect(cards.last().locator('img')).toHaveAttribute('src', 'pictures/none.svg');
    await expect(cards.first()).toHaveAttribute('data-state', 'shown');
    const release = await holdReplies(page, '**/pictures/*');
    await page.getByRole('button', { name: 'Change their addresses' }).click();
    await expect.poll(() => contentOf(cards.first(), '::after')).toBe('"Loading…"');
    release();
    await expect.poll(() => contentOf(cards.first(), '::after')).toBe('none');
  });
});

test.describe('the editor', () => {
  test("keeps a picture's frames while another is edited", async ({ page }) => {
    await open(page, 'editor');
    await page.getByLabel('Aim with').selectOption('frames');
    await page.getByLabel('Start zoom').fill('3');
    await page.getByRole('button', { name: /^End frame/ }).press('ArrowLeft');
    await expect(code(page)).toContainText(/zoom: 3 .*to: \{ x: (?!0.68,)/s);
    const written = (await code(page).textContent())!;
    const picture = page.getByRole('combobox', { name: 'Picture' });
    await picture.selectOption('Portrait');
    await expect(code(page)).toContainText('moonrise');
    await picture.selectOption('Landscape');
    await expect(code(page)).toHaveText(written);
  });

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
