import {
  expect,
  expectColour,
  holdReplies,
  holdScripts,
  record,
  test,
  WHITE,
} from '../support/lab';

const attributes = (page) =>
  page.locator('section, section button, [dissolveDots], .da-visible').evaluateAll((all) =>
    all.map((one) =>
      ['role', 'aria-roledescription', 'aria-label', 'aria-pressed', 'tabindex', 'data-current']
        .map((name) => one.getAttribute(name))
        .filter((value) => value !== null)
        .join('|'),
    ),
  );

test("roles, names and state are in the server's HTML, and go on changing after hydration", async ({
  app,
  page,
}) => {
  const hydrate = await holdScripts(page);
  await page.goto('/lab/server/start-index', { waitUntil: 'commit' });
  await app.expectSeen([255, 255, 255]);
  const served = await attributes(page);
  expect(served).toEqual([
    'region|carousel|Colours|-1',
    'Pause slideshow',
    'Back',
    'Next slide',
    'toolbar|Choose a slide',
    ...[1, 2, 3].map((number) => `Go to slide ${number}|false|-1`),
    'Go to slide 4|true|0|',
    'Go to slide 5|false|-1',
    'group|slide|4 of 5',
  ]);
  const widths = await page
    .locator('i')
    .evaluateAll((bars) => bars.map((bar) => bar.getBoundingClientRect().width > 0));
  expect(widths).toEqual([true, true, true, false, false]);

  hydrate();
  await page.waitForFunction(() => (globalThis as any).lab?.stable);
  expect(await attributes(page)).toEqual(served);
  await page.getByRole('button', { name: 'Pause slideshow' }).click();
  await page.getByRole('button', { name: 'Back' }).click();
  await app.until('dissolveEnd');
  await expect(page.getByRole('button', { name: 'Play slideshow' })).toBeVisible();
  await expect(page.getByRole('button', { pressed: true })).toHaveAccessibleName('Go to slide 3');
  await expect(page.getByRole('group')).toHaveAccessibleName('3 of 5');
});

for (const path of ['start-index', 'bound-index']) {
  test(`a deep link to the fourth item never fetches or shows the first (${path})`, async ({
    app,
    page,
  }) => {
    const fetched = new Set();
    page.on(
      'request',
      (request) => request.url().endsWith('.jpg') && fetched.add(request.url().slice(-10, -4)),
    );
    const release = await holdReplies(page, `**${WHITE}`);
    await page.goto(`/lab/server/${path}`, { waitUntil: 'commit' });
    const frames = await record(page, async () => {
      await page.waitForFunction(() => (globalThis as any).lab?.stable);
      await app.painted(10);
      expect([...fetched]).toEqual(['ffffff']);
      release();
      await app.expectSeen([255, 255, 255]);
      await expect.poll(() => [...fetched]).toEqual(['ffffff', 'ffff00']);
    });
    for (const pixel of frames.map((frame) => frame.at(0.5, 0.4)))
      expectColour(pixel, Array(3).fill(pixel[0]));
    expect(await app.events('dissolveStart')).toEqual([]);
  });
}
