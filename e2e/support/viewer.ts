import { expect, RED, RGB, SHOWN } from './lab';

const slideOf = (src, at) => ({
  src,
  thumbnail: `${src}?size=64x36`,
  alt: `Picture ${at + 1}`,
  caption: `Caption ${at + 1}`,
});
export const SLIDES = RGB.map(slideOf);
export const many = (count) =>
  Array.from({ length: count }, (_, at) => ({
    src: `${RED}?n=${at}`,
    thumbnail: `${RED}?size=8x8`,
  }));

export const dialog = (page) => page.getByRole('dialog');
export const item = (page, index) => page.locator('main a').nth(index);
export const counter = (page) => page.locator('.dissolve-viewer-counter');

export async function gallery(app, inputs = {}, query = '') {
  await app.open(`client/gallery${query}`);
  await app.set({ slides: SLIDES, ...inputs });
  await app.page.waitForFunction(() => [...document.images].every(({ complete }) => complete));
}
export async function open(app, index = 0) {
  await item(app.page, index).click();
  await expect(app.page.locator(`dialog ${SHOWN}`)).toBeVisible();
  await expect(app.page.locator('.dissolve-viewer-stage > img')).toHaveCount(0);
}
export async function expectClosed(page) {
  await expect(page.locator('dialog')).toHaveCount(0);
  await expect.poll(() => page.evaluate(() => lab.viewing())).toBe(null);
}
