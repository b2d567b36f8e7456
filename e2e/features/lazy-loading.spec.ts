import { BY_HAND, expect, RED, test } from '../support/lab';

const numbered = (count) => Array.from({ length: count }, (_, at) => `${RED}?n=${at}`);

for (const features of ['video', 'downscaling']) {
  test(`slideshows far down the page fetch nothing until they come near, with ${features}`, async ({
    app,
    page,
  }) => {
    const asked = new Set<number>();
    page.on('request', (request) => asked.add(Number(/n=(\d+)/.exec(request.url())?.[1] ?? 0)));
    await app.openWith(features);
    await app.mount(...numbered(60).map((url) => ({ slides: [url, `${url}&next`], ...BY_HAND })));
    await app.expectSeen([255, 0, 0]);
    await app.painted(20);
    expect(Math.max(...asked)).toBeLessThan(20);
    await page.locator('dissolve-slideshow').nth(50).scrollIntoViewIfNeeded();
    await expect.poll(() => asked.has(50)).toBe(true);
    await app.expectSeen([255, 0, 0]);
  });
}
