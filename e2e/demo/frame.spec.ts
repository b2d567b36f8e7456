import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import { expect, SHOWN, test } from '../support/lab';

const fileOf = (name, mimeType, buffer = Buffer.from('Damaged')) => ({ name, mimeType, buffer });
const HEVC = fileOf('hevc.mp4', 'video/mp4', readFileSync('e2e/clips/hevc-sound.mp4'));
const photo = async (name) => {
  const create = { width: 64, height: 48, channels: 3, background: '#468' } as const;
  return fileOf(name, 'image/jpeg', await sharp({ create }).jpeg().toBuffer());
};
const pick = (page, ...files) => page.locator('input[type=file]').first().setInputFiles(files);

test.beforeEach(async ({ page }) => {
  await page.goto('/frame');
  await expect(
    page.locator('dissolve-slideshow').getByRole('button', { name: 'Full screen' }),
  ).toBeAttached();
});

test('photographs play on after a clip of which only the sound can be decoded', async ({
  page,
}) => {
  await pick(page, await photo('a.jpg'), await photo('b.jpg'));
  await expect(page.getByRole('status')).toHaveText('Playing 2 of your files.');
  await pick(page, HEVC);
  await expect(page.getByRole('listitem')).toContainText(['hevc.mp4: ']);
  await expect(page.locator('dissolve-thumbnails button')).toHaveCount(2);
  await expect(page.locator(`${SHOWN} > picture img`)).toHaveAttribute('alt', /^[ab].jpg$/);
});

test('each file that cannot be shown is named, and is not counted', async ({ page }) => {
  const bad = [
    fileOf('damaged.jpg', 'image/jpeg'),
    fileOf('damaged.mp4', 'video/mp4'),
    fileOf('DSC_1.NEF', ''),
    fileOf('menu.pdf', 'application/pdf'),
    HEVC,
  ];
  await pick(page, await photo('a.jpg'), ...bad);
  await expect(page.getByRole('status')).toHaveText('Playing 1 of your files. Skipped: 5.');
  const lines = await page.getByRole('listitem').allInnerTexts();
  expect(lines.map((line) => line.split(':')[0]).sort()).toEqual(
    bad.map(({ name }) => name).sort(),
  );
});

test('in full screen a bad file is named over the picture', async ({ page }) => {
  await page.getByRole('button', { name: 'Full screen' }).click();
  await expect(page.locator(':fullscreen')).toHaveCount(1);
  await pick(page, fileOf('damaged.jpg', 'image/jpeg'));
  await expect(page.locator(':fullscreen').getByText('damaged.jpg')).toBeInViewport();
});
