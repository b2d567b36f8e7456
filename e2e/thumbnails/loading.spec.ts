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
