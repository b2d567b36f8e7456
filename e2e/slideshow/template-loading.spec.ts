import { BY_HAND, expect, GREEN, holdReplies, RED, RGB, SHOWN, test } from '../support/lab';

const PACE = { interval: 700, transitionDuration: 100 };

test('an <img> with no address yet is not waited for', async ({ app, page }) => {
  await app.show({
    slides: [{ hasLogo: true }, { hasLogo: true, logo: null }],
    template: 'tile',
    ...PACE,
  });
  expect(await app.route(2)).toEqual([1, 0]);
  expect(await app.events('slideError')).toEqual([]);
  await app.set({ slides: [{ hasLogo: true, logo: RED }] });
  await expect(page.locator(`${SHOWN} img`)).toHaveJSProperty('naturalWidth', 640);
});

test('ngSrc fetches the width of its box, not of the window', async ({ app, page }) => {
  await page.setViewportSize({ width: 1900, height: 225 });
  await app.mount();
  const widths: string[] = [];
  page.on('request', (request) => widths.push(...(/w=(\d+)/.exec(request.url())?.slice(1) ?? [])));
  await app.show({
    slides: RGB.map((url) => `${url}?w=`),
    template: 'ngSrc',
    style: { width: '400px' },
    ...PACE,
  });
  await app.until('dissolveEnd', 2);
  expect([...new Set(widths)]).toEqual(['640']);
});

for (const part of ['slide', 'swap']) {
  test(`a video in a ${part} has its first frame before it fades in`, async ({ app, page }) => {
    const video = '<video src="/test/green.mp4?delay=600" preload="auto" width="200"></video>';
    if (part === 'slide') await app.show({ slides: ['One'], template: 'markup', ...BY_HAND });
    else await app.open('client/swap').then(() => app.set({ kind: 'markup', value: 'One' }));
    await page.evaluate(() =>
      addEventListener('loadeddata', () => (lab.eventsBeforeFrame = [...lab.events]), true),
    );
    await app.set(part === 'slide' ? { slides: [video] } : { value: video });
    await app.until('dissolveEnd');
    await page.waitForFunction(() => lab.eventsBeforeFrame);
    expect(await page.evaluate(() => lab.eventsBeforeFrame)).toEqual([]);
  });
}

test("a template's background picture is waited for", async ({ app, page }) => {
  const release = await holdReplies(page, `**${GREEN}`);
  const slides = [RED, GREEN].map((url) => ({ style: { 'background-image': `url(${url})` } }));
  await app.show({ slides, template: 'tile', ...BY_HAND });
  await app.call('next');
  await app.painted(20);
  expect(await app.events('dissolveStart')).toEqual([]);
  release();
  await app.until('dissolveEnd');
  await app.expectSeen([0, 255, 0]);
});
