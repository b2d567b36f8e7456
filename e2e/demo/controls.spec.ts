// The demo as a site: places, titles, search, forms and the install step.
import { parseTemplate } from '@angular/compiler';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, finger, holdScripts, SHOWN, test } from '../support/lab';

test.use({ viewport: { width: 1100, height: 700 } });

const hydrated = (page) => expect(page.locator('[ngh]')).toHaveCount(0);
async function open(page, path) {
  await page.goto(`/${path}`);
  await hydrated(page);
}
const code = (page) => page.locator('pre').first();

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
