import { BY_HAND, CAROUSEL, expect, QUICK, RGB, SLIDESHOW_ONLY, test, WHITE } from '../support/lab';

const LINKS = { slides: ['a', 'b', 'c'], template: 'links', ...BY_HAND };

const focused = (page) =>
  page.evaluate(
    () => document.activeElement!.ariaLabel ?? document.activeElement!.textContent!.trim(),
  );

test('it has the roles and names of a carousel', async ({ app, page }) => {
  await app.show({ slides: RGB, index: 1, ...BY_HAND, label: 'Colours' });
  await expect(page.getByRole('region', { name: 'Colours' })).toHaveAttribute(
    'aria-roledescription',
    'carousel',
  );
  await expect(page.getByRole('group')).toHaveAccessibleName('2 of 3');
});

test(
  'its slides are a live region only while it is not playing',
  SLIDESHOW_ONLY,
  async ({ app, page }) => {
    await app.show({ slides: RGB, ...BY_HAND });
    await expect(page.locator('.dissolve-layers')).toHaveAttribute('aria-live', 'off');
    await app.call('pause');
    await expect(page.locator('.dissolve-layers')).toHaveAttribute('aria-live', 'polite');
  },
);

test('pause/play comes first in the tab order, and hidden slides never come', async ({
  app,
  page,
}) => {
  await app.show({ ...LINKS, indicators: true });
  await page.locator('#before').focus();
  const stops = [];
  for (let press = 0; press < 7; press++) {
    await page.keyboard.press('Tab');
    await app.painted();
    stops.push(await focused(page));
  }
  expect(stops).toEqual([
    'Play slideshow',
    'Previous slide',
    'Next slide',
    'Go to slide 1',
    'a',
    'a',
    'After',
  ]);
});

for (const template of [undefined, 'ngSrc']) {
  test(
    `an only slide that moves has a pause button (${template ?? 'picture'})`,
    template ? SLIDESHOW_ONLY : {},
    async ({ app, page }) => {
      await app.show({
        slides: [WHITE],
        template,
        kenBurns: true,
        interval: 1e6,
        indicators: true,
      });
      await expect.poll(() => app.running()).toBe(1);
      await expect(page.locator(`${CAROUSEL} button`)).toHaveCount(1);
      await page.getByRole('button', { name: 'Pause slideshow' }).click();
      await expect.poll(() => app.running()).toBe(0);
    },
  );
}

for (const effect of ['cross', 'sequence']) {
  test(
    `a CSS entrance starts as its slide comes in (${effect})`,
    SLIDESHOW_ONLY,
    async ({ app, page }) => {
      const slides = [{ text: 'a' }, { text: 'b', class: 'enters' }];
      await app.mount();
      await page.addStyleTag({
        content: '.enters { animation: in 1000s } @keyframes in { from { color: red } }',
      });
      await app.show({ slides, template: 'tile', effect, interval: 1e6, transitionDuration: 1e5 });
      const time = () =>
        page.locator('.enters').evaluate((one) => one.getAnimations()[0].currentTime as number);
      await app.painted(20);
      expect(await time()).toBeLessThan(50);
      await app.call('next');
      await app.until('dissolveStart');
      const start = await time();
      expect(start < -9e4).toBe(effect === 'sequence');
      await expect.poll(time).toBeGreaterThan(start + 100);
    },
  );
}

const NAMED = RGB.map((src, at) => ({
  src,
  alt: `Colour ${at + 1}`,
  caption: at === 2 ? 'The last' : undefined,
}));
const spoken = (page) => page.getByRole('log');

test('a slide that is asked for is told with its position, alt and caption', async ({
  app,
  page,
}) => {
  await app.show({ slides: NAMED, ...BY_HAND });
  await page.getByRole('button', { name: 'Next slide' }).click();
  await expect(spoken(page)).toHaveText('2 of 3, Colour 2');
  await app.call('next');
  await expect(spoken(page)).toHaveText('3 of 3, Colour 3, The last');
  await page.mouse.move(0, 359);
  await app.set({ ...QUICK, pauseOnHover: false });
  await app.until('dissolveEnd', 3);
  await expect(spoken(page)).toHaveText('');
});

test("a template's slide is told with its text, and the names of its pictures", async ({
  app,
  page,
}) => {
  const second = `<h2>S<b>ale</b></h2><img alt="Shoes" src="${RGB[0]}"><i hidden>No</i>`;
  await app.show({ slides: ['First', second], template: 'markup', ...BY_HAND });
  await app.call('next');
  await expect(spoken(page)).toHaveText('2 of 2, Sale Shoes');
});

test('indicators and thumbnails are toolbars, whose present button is pressed and not disabled', async ({
  app,
  page,
}) => {
  await app.show({ slides: NAMED, index: 1, ...BY_HAND, indicators: true, thumbnails: true });
  const present = page
    .getByRole('toolbar', { name: 'Choose a slide' })
    .getByRole('button', { pressed: true });
  await expect(present.first()).toHaveAccessibleName('Go to slide 2');
  await expect(present.last()).toHaveAccessibleName('Go to slide 2: Colour 2');
  await expect(page.locator('[aria-disabled]')).toHaveCount(0);
});
