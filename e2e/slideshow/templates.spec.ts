// A view that is mounted ahead behaves as though it had been made when it came into view.
import { BY_HAND, expect, QUICK, SHOWN, test } from '../support/lab';

const MARKUP = { template: 'markup', ...BY_HAND, pauseOnHover: false };

for (const tag of ['input', 'button']) {
  const field = (id, when) => `<${tag} id="${id}" data-focus="${when}">`;

  test(`in a slide, <${tag}> takes the focus when it is asked for, and never when the timer brings it`, async ({
    app,
    page,
  }) => {
    await app.show({
      slides: ['a', field('b', 'afterNextRender'), field('c', 'afterNextRender')],
      ...MARKUP,
    });
    await page.locator('#after').focus();
    // Only a slide without fields is rendered ahead.
    await expect(page.locator('#b')).toHaveCount(tag === 'input' ? 0 : 1);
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
}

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
  await expect(page.locator('#a')).toBeChecked();
  await app.call('next');
  await app.until('dissolveStart');
  for (const id of ['#a', '#b']) await expect(page.locator(id)).toBeChecked();
  await expect(page.locator('#b')).toHaveAttribute('name', 'answer');
});

test('a form round the slideshow neither sends nor validates the slide that is hidden', async ({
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
  await app.painted(10);
  expect(await form()).toEqual([true, 'a']);
  await app.call('next');
  await expect.poll(form).toEqual([false, 'b']);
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
  test(`the slideshow waits while the user plays a slide's ${tag}`, async ({ app, page }) => {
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

test("a template's slide has its backdrop-filter between transitions", async ({ app, page }) => {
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
