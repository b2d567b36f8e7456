import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, SHOWN, test, violations } from './support/lab';

const PAGES = [
  '',
  'hero',
  'gallery',
  'swap',
  'video',
  'frame',
  'editor',
  'playground',
  'motion',
  'triggers',
  'css-carousel',
];

test.use({ viewport: { width: 1100, height: 700 } });

async function open(page, path) {
  await page.goto(`/${path}`);
  await expect(page.locator('[ngh]')).toHaveCount(0);
  await expect(page.locator('nav [aria-current]')).toHaveCount(1);
  await page.waitForLoadState('networkidle');
}

/** axe would take text that is halfway through a fade for text with too little contrast. */
async function bringToRest(app) {
  const { page } = app;
  const pause = page
    .getByRole('button', { name: /^Pause/ })
    .or(page.getByRole('checkbox', { name: /^Pause/ }));
  for (const control of (await pause.all()).reverse()) await control.click();
  await expect.poll(() => app.running()).toBe(0);
}

for (const path of PAGES) {
  test(`/${path} passes axe, fits a phone and fetches nothing from outside`, async ({
    app,
    page,
    baseURL,
  }) => {
    const outside: string[] = [];
    page.on(
      'request',
      (request) => request.url().startsWith(baseURL!) || outside.push(request.url()),
    );
    await open(page, path);
    await bringToRest(app);
    expect(await violations(page)).toEqual([]);

    await page.setViewportSize({ width: 360, height: 640 });
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await violations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(outside).toEqual([]);
    const source = page.locator('demo-source pre').first();
    await expect(source).toContainText(/@Component|kenBurns/);
    expect(await source.evaluate((pre) => pre.scrollWidth - pre.clientWidth)).toBe(0);
  });
}

test('a folder dropped on the home page plays in the frame, which names what it cannot show', async ({
  page,
}, { outputDir }) => {
  mkdirSync(join(outputDir, 'inner'), { recursive: true });
  const sizes = { 'a.jpg': [3000, 2000], 'b.png': [300, 900], 'inner/c.webp': [40, 40] };
  for (const [name, [width, height]] of Object.entries(sizes)) {
    await sharp({ create: { width, height, channels: 3, background: '#468' } }).toFile(
      join(outputDir, name),
    );
  }
  writeFileSync(join(outputDir, 'notes.txt'), 'No picture');
  writeFileSync(join(outputDir, 'IMG_7.HEIC'), 'ftypheic');
  copyFileSync('e2e/clips/green.mp4', join(outputDir, 'd.mp4'));
  await open(page, '');

  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [outputDir], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await session.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data });
  }
  await expect(page.getByRole('status')).toHaveText('Playing 4 of your files. Skipped: 2.');
  await expect(page.getByRole('listitem')).toContainText(/IMG_7.HEIC: .*cannot decode HEIC/);
  const thumbnails = page.locator('dissolve-thumbnails button');
  for (const [at, [width]] of Object.values(sizes).entries()) {
    await thumbnails.nth(at).click();
    await expect(page.locator(`${SHOWN} > picture img`)).toHaveJSProperty('naturalWidth', width);
  }
  await thumbnails.last().click();
  await expect(page.locator(`${SHOWN} video`)).toHaveJSProperty('paused', false);
});

test("a phone's menu leads to a page whose source is highlighted and can be copied", async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.setViewportSize({ width: 375, height: 667 });
  await open(page, '');
  await page.getByRole('button', { name: 'Examples' }).click();
  await page.getByRole('link', { name: 'Swap' }).click();
  await expect(page.getByRole('link', { name: 'Swap' })).toBeHidden();
  await page.getByRole('button', { name: 'Forest' }).click();
  await expect(page.locator('demo-product-picker p')).toContainText('This print is €65 with');

  await expect(page.locator('pre .keyword').first()).toHaveText('import');
  await page.getByRole('button', { name: 'Copy' }).first().click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe(readFileSync('projects/demo-app/src/app/examples/product-picker.ts', 'utf8'));
});

test('the hero gives a phone its own crop', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await open(page, 'hero');
  expect(
    await page.locator(`${SHOWN} img`).evaluate((image: HTMLImageElement) => image.currentSrc),
  ).toContain('-phone.jpg');
});

test('the editor turns a click and a drag into options to copy', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, 'editor');
  const box = (await page.getByAltText('The whole picture').boundingBox())!;
  await page.mouse.click(box.x + box.width / 4, box.y + box.height * 0.75);
  await expect(page.locator('pre')).toContainText('focus: { x: 0.25, y: 0.75 }');

  await page.getByLabel('Aim with').selectOption('frames');
  await page.getByRole('button', { name: /^End frame/ }).hover();
  await page.mouse.down();
  await page.mouse.move(0, 0, { steps: 4 });
  await page.mouse.up();
  await page.getByRole('button', { name: 'Copy' }).click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toContain('to: { x: 0.227, y: 0.227, zoom: 2.2 }');
});

test('the playground changes inputs, logs events and shows the template', async ({ page }) => {
  await open(page, 'playground');
  await page.getByLabel('effect').selectOption('slide');
  await page.getByLabel('Slow picture').check();
  await page.getByLabel('Broken picture').check();
  for (const [name, value] of [
    ['interval', '300'],
    ['loadTimeout', '1500'],
  ]) {
    await page.getByLabel(name).fill(value);
    await page.getByLabel(name).blur();
  }
  await expect(page.locator('pre')).toContainText('effect="slide"');
  await expect(page.locator('ol')).toContainText('slideError index=3 reason=error');
  await expect(page.locator('ol')).toContainText('slideError index=1 reason=timeout');
});

test('the motion page opens and collapses its panel, and awaits its group', async ({ page }) => {
  await open(page, 'motion');
  await page.getByRole('button', { name: 'Details' }).click();
  await expect(page.locator('.panel')).toBeVisible();
  await page.getByRole('button', { name: 'Details' }).click();
  await expect(page.locator('.panel')).toHaveAttribute('hidden');
  await page.getByRole('button', { name: 'Run' }).click();
  await expect(page.getByRole('status')).toHaveText('All ended after 1200 ms');
});
