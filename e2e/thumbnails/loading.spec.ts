import { BY_HAND, expect, holdReplies, RED, test } from '../support/lab';

const STILL = { ...BY_HAND, transitionDuration: 500, controls: false };

test('the visible slide loads first, then the next, and only then the thumbnails, never half shown', async ({
  app,
  page,
}) => {
  const asked: string[] = [];
  await app.mount();
  page.on('request', (request) => asked.push(request.url().split('n=')[1]));
  const releases = [
    await holdReplies(page, '**/*n=0'),
    await holdReplies(page, '**/*n=1'),
    await holdReplies(page, '**/*n=2'),
  ];
  await app.mount({
    slides: [0, 1, 2, 3].map((n) => `${RED}?n=${n}`),
    ...STILL,
    aspectRatio: 3,
    thumbnails: true,
    loadTimeout: 1e5,
  });
  for (const [at, release] of releases.entries()) {
    await expect.poll(() => asked).toContain(`${at}`);
    await app.painted(20);
    expect([...new Set(asked)]).toEqual(['0', '1', '2'].slice(0, at + 1));
    if (at === 2)
      await expect(page.locator('dissolve-thumbnails [data-index="2"] img')).toHaveCSS(
        'opacity',
        '0',
      );
    release();
  }
  await expect(page.locator('dissolve-thumbnails [data-index="3"] img')).toHaveCSS('opacity', '1');
});

test('an original that is loading for a thumbnail gives way to a slide, and comes afterwards', async ({
  app,
  page,
}) => {
  const release = await holdReplies(page, '**/*n=2');
  const asked = page.waitForRequest('**/*n=2');
  await app.show({
    slides: [0, 1, 2, 3, 4].map((n) => `${RED}?${n === 4 ? 'delay=500&' : ''}n=${n}`),
    ...STILL,
    aspectRatio: 3,
    thumbnails: true,
  });
  await asked;
  const givenUp = page.waitForEvent('requestfailed');
  await app.call('goTo', 4);
  expect((await givenUp).url()).toContain('n=2');
  release();
  await expect(page.locator('dissolve-thumbnails [data-index="2"] img')).toHaveJSProperty(
    'naturalWidth',
    640,
  );
});

test.describe('a new query in the address of a tracked item', () => {
  const SHOW = { ...STILL, aspectRatio: 3, thumbnails: true, trackBy: 'id' };
  const slidesOf = (key) =>
    [0, 1, 2].map((id) => ({ id, src: `${RED}?n=${id}`, thumbnail: `${RED}?n=${id}&key=${key}` }));
  const expectKeys = (page, keys) =>
    expect
      .poll(() =>
        page
          .locator('dissolve-thumbnails img')
          .evaluateAll((all: any) => all.map((img) => img.complete && img.src.split('key=')[1])),
      )
      .toEqual(keys);

  test('is loaded at once without autoplay', async ({ app, page }) => {
    await app.show({ ...SHOW, autoplay: false, slides: slidesOf('oak') });
    await expectKeys(page, ['oak', 'oak', 'oak']);
    await app.set({ slides: slidesOf('green') });
    await expectKeys(page, ['green', 'green', 'green']);
  });

  test("waits for its item's turn while autoplay runs, or for a pause", async ({ app, page }) => {
    await app.show({ ...SHOW, slides: slidesOf('oak') });
    await expectKeys(page, ['oak', 'oak', 'oak']);
    await app.set({ slides: slidesOf('green') });
    await expectKeys(page, ['green', 'oak', 'oak']);
    await app.call('next');
    await expectKeys(page, ['green', 'green', 'oak']);
    await app.call('pause');
    await expectKeys(page, ['green', 'green', 'green']);
  });

  test('lets the thumbnails finish loading, however often it comes', async ({ app, page }) => {
    const release = await holdReplies(page, '**/*n=2&key=0');
    const asked: string[] = [];
    page.on('request', (request) => asked.push(...request.url().split('key=').slice(1)));
    await app.show({ ...SHOW, autoplay: false, slides: slidesOf(0) });
    await expectKeys(page, ['0', '0', false]);
    for (const key of [1, 2, 3]) {
      await app.set({ slides: slidesOf(key) });
      await app.painted();
    }
    release();
    await expectKeys(page, ['3', '3', '3']);
    expect(asked.join('')).toBe('000333');
  });
});
