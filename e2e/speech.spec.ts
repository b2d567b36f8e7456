// What a screen reader is given. `npm run test:reader` checks what a real one makes of it.
import { BY_HAND, expect, QUICK, RGB, test } from './support/lab';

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
