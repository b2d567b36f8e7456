import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { open as openHydrated } from '../support/demo';
import { expect, holdReplies, SHOWN, test, violations } from '../support/lab';

const PAGES = [
  '',
  'hero',
  'image',
  'gallery',
  'swap',
  'video',
  'frame',
  'editor',
  'playground',
  'motion',
  'triggers',
  'css-carousel',
  'viewer',
  'services',
  'carousel',
  'effects',
  'manual',
  'manual/slideshow',
  'reference/provideDissolve',
  'reference/DissolveImage',
];

test.use({ viewport: { width: 1100, height: 700 } });

async function open(page, path) {
  await openHydrated(page, path);
  await expect(page.locator('demo-root > nav [aria-current]')).toHaveCount(1);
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
      (request) => new URL(request.url()).origin === baseURL || outside.push(request.url()),
    );
    await open(page, path);
    await bringToRest(app);
    expect(await violations(page)).toEqual([]);

    await page.setViewportSize({ width: 360, height: 640 });
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await violations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(outside).toEqual([]);
    if (path.startsWith('reference')) return;
    await expect(page.locator('pre').first()).toContainText(
      /@Component|kenBurns|dissolve-slideshow|CrossDissolve/,
    );
    // Only the home page wraps its code, so that a phone shows all of it.
    await expect(page.locator('pre').first()).toHaveCSS('white-space', path ? 'pre' : 'pre-wrap');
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
  await expect(page.getByRole('listitem')).toContainText([
    /IMG_7.HEIC: .*cannot decode HEIC/,
    /notes.txt/,
  ]);
  const thumbnails = page.locator('dissolve-thumbnails button');
  for (const [at, name] of Object.keys(sizes).entries()) {
    await thumbnails.nth(at).click();
    const picture = page.locator(`${SHOWN} > picture img`);
    await expect(picture).toHaveAttribute('alt', name.replace('inner/', ''));
    expect(await picture.evaluate((img: HTMLImageElement) => img.naturalWidth)).toBeLessThan(2000);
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
  await expect(page.locator('demo-product-picker figcaption')).toHaveText([/Forest is €65 with/]);

  await expect(page.locator('pre .keyword').first()).toHaveText('import');
  await page.getByRole('button', { name: 'Copy' }).first().click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe(readFileSync('projects/demo-app/src/app/examples/product-picker.ts', 'utf8'));
});

for (const [width, height] of [
  [375, 667],
  [1440, 800],
]) {
  test(`the home page says in one screen what it is, how to use it and how to install it (${width})`, async ({
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await open(page, '');
    for (const part of [page.locator('h1'), ...(await page.locator('pre').all())])
      await expect(part).toBeInViewport({ ratio: 1 });
    const isLegible = (pre) =>
      parseFloat(getComputedStyle(pre).fontSize) >= 12 && pre.scrollWidth <= pre.clientWidth;
    for (const pre of await page.locator('pre').all())
      expect(await pre.evaluate(isLegible)).toBe(true);
  });
}

for (const path of ['', 'services', 'css-carousel', 'swap']) {
  test(`/${path} shows no picture before it has loaded`, async ({ page }) => {
    await holdReplies(page, '**/pictures/*');
    await page.goto(`/${path}`, { waitUntil: 'domcontentloaded' });
    const picture = page.locator('img[src^="pictures/"]').first();
    expect(
      await picture.evaluate((img) =>
        Math.min(...[img, img.parentElement!].map((one) => +getComputedStyle(one).opacity)),
      ),
    ).toBeLessThan(0.01);
  });
}

test("the manual is the project's own, and its links lead from page to page", async ({ page }) => {
  await open(page, 'manual');
  await page
    .getByRole('navigation', { name: 'Manual' })
    .getByRole('link', { name: 'Effects' })
    .click();
  await expect(page.locator('article h1')).toHaveText('Effects');
  await expect(page.locator('article')).toContainText(
    readFileSync('docs/effects.md', 'utf8').trim().split('\n').at(-1)!.slice(0, 30),
  );
});

test('an effect can be tried, and a slider shows its value', async ({ page }) => {
  await open(page, 'effects');
  await page.getByRole('slider').fill('300');
  await expect(page.getByRole('slider')).toHaveAccessibleName('Duration: 300 ms');
  await page.getByRole('button', { name: 'wipe()' }).click();
  await expect(page.locator(SHOWN)).toHaveAttribute('data-index', '1');
  await expect(page.locator('pre')).toContainText('effect = wipe()');
});

test('the hero gives a phone its own crop', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await open(page, 'hero');
  expect(
    await page
      .locator(`${SHOWN} > picture img`)
      .evaluate((image: HTMLImageElement) => image.currentSrc),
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
