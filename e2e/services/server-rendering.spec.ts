import {
  expect,
  expectColour,
  expectZooming,
  holdReplies,
  holdScripts,
  record,
  RED,
  test,
} from '../support/lab';

test('after animate() and goTo(), hydration neither fetches nor shows another item first', async ({
  app,
  page,
}) => {
  const hydrate = await holdScripts(page);
  await page.goto('/lab/server/tracks-from-2', { waitUntil: 'commit' });
  await app.expectSeen([0, 0, 255]);
  const served = await page.locator('.da-visible img').elementHandle();
  await served!.evaluate((img) =>
    new MutationObserver(
      () => img.matches('[src*="0000ff"]') || img.setAttribute('data-changed', ''),
    ).observe(img, {
      attributeFilter: ['src'],
    }),
  );
  const frames = await record(page, async () => {
    hydrate();
    await expect(page.locator('.da-invisible img')).toHaveAttribute('src', RED);
    await app.painted(30);
  });
  for (const frame of frames) expectColour(frame.at(0.5, 0.4), [0, 0, 255]);
  expect(await served!.getAttribute('data-changed')).toBeNull();
});

test('Ken Burns moves for as long as a late first item shows', async ({ app, page }) => {
  const release = await holdReplies(page, `**${RED}`);
  await page.goto('/lab/server/tracks', { waitUntil: 'commit' });
  // The server's move would have ended by now.
  await page.waitForFunction(() => (globalThis as any).lab?.stable && performance.now() > 2500);
  release();
  await expectZooming(page.locator(`img[src="${RED}"]`).last());
  expect(await app.events('dissolveEnd')).toEqual([]);
});
