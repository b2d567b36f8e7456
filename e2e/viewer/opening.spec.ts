// The viewer beside its ordinary path.
import { BLUE, expect, GREEN, holdReplies, RED, SHOWN, test } from '../support/lab';
import { counter, dialog, gallery, item, open, SLIDES } from '../support/viewer';

test.use({ hasTouch: true });

const button = (page, name) => page.getByRole('button', { name, exact: true });
/** The viewer's code is the only script that is fetched late. */
const LAZY = '**/chunk-*.js';

test('a picture that the user has asked for is waited for beyond loadTimeout', async ({
  app,
  page,
}) => {
  await page.clock.install();
  const release = await holdReplies(page, `**${BLUE}`);
  await gallery(app, { slides: [{ src: BLUE, thumbnail: RED }] });
  await open(app);
  await page.clock.fastForward(14_000);
  await app.painted();
  release();
  await app.expectSeen([0, 0, 255]);
});

test("a slide's sizes, which are for its place in the page, do not choose the viewer's file", async ({
  app,
  page,
}) => {
  const srcset = `${RED}?size=320x180 320w, ${BLUE} 640w`;
  await gallery(app, { slides: [{ src: RED, thumbnail: GREEN, srcset, sizes: '300px' }] });
  await open(app);
  await expect
    .poll(() =>
      page.locator(`dialog ${SHOWN} > picture img`).evaluate((img: any) => img.currentSrc),
    )
    .toContain(BLUE);
});

test('the picture that it opens on is downscaled too', async ({ app, page }) => {
  await gallery(
    app,
    { slides: [{ src: `${BLUE}?size=3200x1800`, thumbnail: RED }] },
    '?with=downscaling',
  );
  await open(app);
  await expect(page.locator(`dialog ${SHOWN} > picture img`)).toHaveJSProperty('naturalWidth', 640);
});

test('a list that is reversed in place opens the picture that was pressed', async ({
  app,
  page,
}) => {
  await gallery(app);
  await page.evaluate((slides) => (lab.set({ slides }), slides.reverse(), lab.set({})), SLIDES);
  await open(app);
  await app.expectSeen([0, 0, 255]);
});

test("a button's press that sets hydration off opens it", async ({ app, page }) => {
  await app.open('server/deferred-gallery');
  await button(page, 'Whole').click();
  await expect(counter(page)).toHaveText('2 / 2');
});

test('when its code cannot be fetched, the app is told, and a link is followed', async ({
  app,
  page,
}) => {
  await gallery(app, { asButton: true });
  await page.route(LAZY, (route) => route.abort());
  await button(page, 'Open').click();
  await expect.poll(async () => (await app.events()).length).toBe(1);
  await expect(dialog(page)).toHaveCount(0);
  await item(page, 1).click();
  await expect(page).toHaveURL(GREEN);
  expect(app.errors.splice(0)).not.toEqual([]);
});
