// A view that is mounted ahead behaves as though it had been made when it came into view.
import { BY_HAND, expect, QUICK, RED, SHOWN, test } from './support/lab';

const MARKUP = { template: 'markup', ...BY_HAND, pauseOnHover: false };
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

test('in a slide it takes the focus when it is asked for, and never when the timer brings it', async ({
  app,
  page,
}) => {
  await app.show({
    slides: ['a', field('b', 'afterNextRender'), field('c', 'afterNextRender')],
    ...MARKUP,
  });
  await page.locator('#after').focus();
  await expect(page.locator('#b')).toBeAttached();
  await app.call('next');
  await expect(page.locator('#b')).toBeFocused();

  await page
    .locator('#after')
    .evaluate((button: HTMLElement) => button.focus({ preventScroll: true }));
  await page.evaluate(() => scrollTo(0, 0));
  await app.set({ ...QUICK, order: 'once' });
  await app.call('play');
  await app.until('finished');
  await expect(page.locator('#after')).toBeFocused();
});

const radios = (id, name, checked = '') =>
  `<input type="radio" id="${id}" name="${name}"><input type="radio" name="${name}" ${checked}>`;

test('an answer stays checked while its slide fades, since no item is in the page twice', async ({
  app,
  page,
}) => {
  await app.show({
    slides: [radios('a', 'one', 'checked'), radios('b', 'two')],
    ...MARKUP,
    transitionDuration: 1e6,
  });
  await page.locator('#a').check();
  await app.call('next');
  await app.until('dissolveStart');
  await app.painted();
  await expect(page.locator('#a')).toHaveCount(1);
  await expect(page.locator('#a')).toBeChecked();
});

test('slides whose radio buttons share a name leave one another alone', async ({ app, page }) => {
  const slides = ['a', 'b', 'c'].map(
    (id) => `<input type="radio" id="${id}" name="answer" checked>`,
  );
  await app.show({ slides, ...MARKUP, transitionDuration: 1e6 });
  await expect(page.locator('#b')).toBeAttached();
  await expect(page.locator('#a')).toBeChecked();
  await app.call('next');
  await expect(page.locator('#c')).toBeAttached();
  for (const id of ['#a', '#b']) await expect(page.locator(id)).toBeChecked();
  await expect(page.locator('#b')).toHaveAttribute('name', 'answer');
});

test('a form round the slideshow neither sends nor validates the slide that is out of sight', async ({
  app,
  page,
}) => {
  await app.mount();
  await page.evaluate(() => {
    const root = document.querySelector('lab-root')!;
    root.parentElement!.appendChild(document.createElement('form')).append(root);
  });
  await app.show({ slides: ['<input name="a">', '<input name="b" required>'], ...MARKUP });
  const form = () =>
    page
      .locator('form')
      .evaluate((form: any) => [form.checkValidity(), ...new FormData(form).keys()]);
  await expect(page.locator('[name=b]')).toBeAttached();
  expect(await form()).toEqual([true, 'a']);
  await app.call('next');
  await expect.poll(form).toEqual([false, 'b']);
});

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

const clipState = (page) =>
  page
    .locator('video')
    .evaluate(({ paused, currentTime, readyState }: any) => ({ paused, currentTime, readyState }));

test('a video with autoplay starts when its slide comes into view', async ({ app, page }) => {
  await app.show({
    slides: ['a', '<video autoplay muted src="/test/green.mp4"></video>'],
    ...MARKUP,
  });
  await expect.poll(() => clipState(page)).toMatchObject({ readyState: 4 });
  await app.painted(20);
  expect(await clipState(page)).toMatchObject({ paused: true, currentTime: 0 });
  await app.call('next');
  await expect.poll(() => clipState(page)).toMatchObject({ paused: false });
});

for (const tag of ['video', 'audio']) {
  test(`the show waits while the visitor plays a slide's ${tag}`, async ({ app, page }) => {
    await app.show({
      slides: [`<${tag} controls loop src="/test/sound.mp4"></${tag}>`, 'b'],
      ...MARKUP,
    });
    await page.mouse.click(600, 10);
    await page.locator(tag).evaluate((player: any) => player.play());
    await app.set({ interval: 0 });
    await app.painted(30);
    expect(await app.events('dissolveStart')).toEqual([]);
    await page.locator(tag).evaluate((player: any) => player.pause());
    await app.until('dissolveStart');
  });
}

test('it does not wait for a silent clip that is decoration', async ({ app }) => {
  await app.show({
    slides: ['<video autoplay muted loop src="/test/green.mp4"></video>', 'b'],
    ...MARKUP,
    interval: 800,
  });
  await app.until('dissolveStart');
});

test('it waits while a popover of the slide is open', async ({ app, page }) => {
  await app.show({ slides: ['a<p popover>Menu</p>', 'b'], ...MARKUP });
  await page.locator('[popover]').evaluate((menu: HTMLElement) => menu.showPopover());
  await app.set({ interval: 0 });
  await app.painted(30);
  expect(await app.events('dissolveStart')).toEqual([]);
  await page.keyboard.press('Escape');
  await app.until('dissolveStart');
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

test("a template's slide has its backdrop-filter at rest", async ({ app, page }) => {
  await app.show({
    slides: [1, 2].map((n) => `<div style="height:200px;backdrop-filter:invert(1)">${n}</div>`),
    ...MARKUP,
  });
  await app.expectSeen([255, 255, 255]);
  await app.call('next');
  await app.until('dissolveEnd');
  await app.expectSeen([255, 255, 255]);
  await expect(page.locator(SHOWN)).toHaveText('2');
});

test("a kiosk's template keeps the page's background in full screen", async ({ app, page }) => {
  await app.show({ slides: ['a', 'b'], ...MARKUP, kiosk: true, style: { height: '200px' } });
  await page.addStyleTag({
    content: 'body { color: #000 !important; background: #fe0 !important }',
  });
  await page.getByRole('button', { name: 'Full screen' }).click();
  await expect(page.locator('dissolve-slideshow:fullscreen')).toBeVisible();
  await app.expectSeen([255, 238, 0]);
});

test('a move that repeats stops with a show that has finished', async ({ app }) => {
  await app.show({
    slides: [RED, `${RED}?2`],
    ...QUICK,
    order: 'once',
    kenBurns: { repeat: true },
  });
  await app.until('finished');
  await expect.poll(() => app.running()).toBe(0);
});

test('the embedded player plays where nothing loads before play(), as on iOS (mocked)', async ({
  app,
  page,
}) => {
  await app.mount();
  await page.evaluate(() => {
    // The rule: `suspend` at once, and no `canplay` until it has been asked to play.
    const create = document.createElement.bind(document);
    document.createElement = (tag, options) =>
      Object.assign(create(tag, options), tag === 'audio' && { preload: 'none' });
  });
  await page.mouse.click(600, 10);
  await app.show({
    slides: ['/test/sound.mp4', '/test/sound.mp4?2'],
    ...MARKUP,
    template: 'player',
  });
  await expect(page.locator(`${SHOWN} audio`)).toHaveJSProperty('paused', false);
  expect(await app.route(1)).toEqual([1]);
});
