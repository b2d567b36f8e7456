import { expect, RED, test } from '../support/lab';

test('a swap far down the page leaves its lazy picture lazy', async ({ app, page }) => {
  await app.open('client/swap');
  await app.set({ kind: 'markup', value: 'Nothing yet', style: { 'margin-top': '9000px' } });
  await app.set({ value: `<img loading="lazy" width="64" height="36" src="${RED}?far-swap">` });
  await app.until('dissolveEnd');
  await expect(page.locator('dissolve-swap img')).toHaveJSProperty('complete', false);
});

const field = (id, when) => `<input id="${id}" data-focus="${when}">`;

for (const when of ['afterNextRender', 'ngAfterViewInit']) {
  test(`a field that focuses itself in ${when} has the focus in a swap, and loses no letter`, async ({
    app,
    page,
  }) => {
    await app.open('client/swap');
    await app.set({ kind: 'markup', value: 'Before' });
    await app.set({ value: field('name', when) });
    await page.keyboard.type('abc');
    await app.until('dissolveEnd');
    await expect(page.locator('#name')).toBeFocused();
    await expect(page.locator('#name')).toHaveValue('abc');
  });
}

test('a value that comes back to a swap waits until its old view has left', async ({
  app,
  page,
}) => {
  await app.open('client/swap');
  await app.set({ kind: 'text', value: 'One', transitionDuration: 1e5 });
  await app.set({ value: 'Two' });
  await app.until('dissolveStart');
  const copies = await page.evaluate(() => {
    lab.set({ value: 'One' });
    return [...document.querySelectorAll('b')].filter(({ textContent }) => textContent === 'One')
      .length;
  });
  expect(copies).toBe(1);
  await app.until('dissolveStart', 2);
});

test("only the edge that moves clips a swapped card's shadow", async ({ app, page }) => {
  const card = (height) => ({ height: `${height}px`, 'box-shadow': '0 0 0 20px #f00' });
  await app.open('client/swap');
  await app.set({
    kind: 'box',
    value: card(200),
    style: { margin: '40px' },
    transitionDuration: 1e5,
  });
  await app.set({ value: card(204) });
  await app.until('dissolveStart');
  await app.painted();
  const frame = await app.frameAt(0.5);
  for (const [x, y] of [
    [320, 30],
    [30, 140],
    [610, 140],
  ])
    expect(frame.at(x / 640, y / 360)[0]).toBeGreaterThan(245);
  expect(frame.at(0.5, 255 / 360)).toEqual([0, 0, 0]);
  await expect(page.locator('.tile')).toHaveCount(2);
});
