// The box, template slides and the swap do each of these jobs with the same code.
import { countMetric, expect, GREEN, holdReplies, RED, test, WHITE } from '../support/lab';
import { askFor, expectStill, goTo, render, WAYS } from '../support/twins';

const css = 'img, video, .photo { display: block; width: 640px; height: 360px }';

const TRACKED = {
  box: WAYS.box,
  slide: (content) =>
    WAYS.slide(content).replace(' controls=', ' trackBy="id" autoplay="false" controls='),
};

for (const [way, markupOf] of Object.entries(TRACKED)) {
  const options = { trackBy: 'id', autoplay: false };
  const setItems = (app, items) =>
    way === 'box' ? app.call('animate', items) : app.set({ items });

  test(`an item's new picture comes in together with its new price: ${way}`, async ({
    app,
    page,
  }) => {
    const listOf = (src, price) => [
      { id: 1, src, price },
      { id: 2, src: WHITE },
    ];
    const content = '<img [src]="d.src" alt="" /><b>{{ d.price }}</b>';
    const release = await holdReplies(page, `**${GREEN}`);
    await render(app, markupOf(content), { items: listOf(RED, 'Oak'), options, css });
    await app.expectSeen([255, 0, 0]);
    await setItems(app, listOf(GREEN, 'Green'));
    await page.locator(`img[src="${GREEN}"]`).waitFor({ state: 'attached' });
    await expect(page.locator('b:visible')).toHaveText(['Oak']);
    release();
    await app.expectSeen([0, 255, 0]);
    await expect(page.locator('b:visible')).toHaveText(['Green']);
  });

  for (const [name, control] of Object.entries({
    field: '<input />',
    link: '<a href="#">Buy</a>',
  })) {
    test(`a new query takes the focus from no ${name}: ${way}`, async ({ app, page }) => {
      const listOf = (key) => [1, 2].map((id) => ({ id, key, src: `${RED}?id=${id}&key=${key}` }));
      const content = `<img [src]="d.src" alt="" /><b>{{ d.key }}</b>${control}`;
      await render(app, markupOf(content), { items: listOf('old'), options, css });
      await app.expectSeen([255, 0, 0]);
      const focused = await page.locator(':is(input, a):visible').elementHandle();
      await focused!.focus();
      await setItems(app, listOf('new'));
      await expect(page.locator('b:visible')).toHaveText(['new']);
      await expectStill(app);
      expect(await focused!.evaluate((one) => one === document.activeElement)).toBe(true);
      expect(await app.events('dissolveStart')).toEqual([]);
    });
  }
}

for (const way of ['box', 'swap']) {
  test(`centred text stays in its place while the width animates: ${way}`, async ({
    app,
    page,
  }) => {
    const markup = `<div style="width: fit-content; text-align: center">${WAYS[way]('<span>{{ d }}</span>')}</div>`;
    const options = { transitionDuration: 1e5 };
    await render(app, markup, { items: ['A rather long line of words', 'Short'], options });
    const long = page.getByText('A rather long');
    const before = await long.boundingBox();
    await askFor(app, way, 1);
    await app.until('dissolveStart');
    await app.frameAt(0.5);
    expect((await page.locator('lab-root > div').boundingBox())!.width).toBeLessThan(
      before!.width - 20,
    );
    expect((await page.getByText('Short').boundingBox())!.x).toBeCloseTo(0, 0);
    expect((await long.boundingBox())!.width).toBeCloseTo(before!.width, 0);
  });
}

test('two backgrounds of one item are tried again after a 503', async ({ app }) => {
  const half = (src) =>
    `<div style="height: 180px" [style.background]="'url(' + ${src} + ')'"></div>`;
  const [top, bottom] = [GREEN, RED].map((url) => `${url}?once=503&${Math.random()}`);
  // These elements are reused, and so keep the declarations that have failed.
  const track = (item) =>
    `<div [class]="${item}.klass">${half(`${item}.data.top`)}${half(`${item}.data.bottom`)}</div>`;
  const box = `<div [dissolveTracks]="show">${track('show.itemB')}${track('show.itemA')}</div>`;
  await render(app, box, { items: [{ top, bottom }] });
  await app.expectSeen([0, 255, 0], [0.5, 0.25]);
  await app.expectSeen([255, 0, 0], [0.5, 0.75]);
});

test.describe("a clip's time in a box is that of its fragment", () => {
  async function play(app, src, more) {
    const content = `@if (d) { <video [src]="d" [muted]="true" ${more}></video> }`;
    await render(app, WAYS.box(content), { items: ['', src], css });
    await app.page.evaluate(`lab.show().configure({ interval: (item) => item ? 'ended' : 1e6 })`);
    await goTo(app, 'box', 1);
  }

  test('it moves on at the end of that', async ({ app }) => {
    await play(app, '/test/green.mp4#t=0,0.6', 'autoplay');
    expect((await app.until('dissolveEnd', 2))[1]).toMatchObject({ to: 0, cause: 'timer' });
  });

  test('one that never starts gets the default time', async ({ app }) => {
    await play(app, '/test/green.mp4#t=0.1', '');
    await expect.poll(() => app.call('progress')).toMatchObject({ running: true, duration: 8000 });
  });
});

const WITH_BUTTONS = {
  box: (content) => `
    <section [dissolveCarousel]="show" aria-label="Clips">
      <button dissolveToggle></button>${WAYS.box(content)}
    </section>`,
  slide: (content) => WAYS.slide(content).replace(' controls="false"', ' autoplay="false"'),
};

for (const [way, markupOf] of Object.entries(WITH_BUTTONS)) {
  test.describe(`a clip that plays by itself: ${way}`, () => {
    const content = '@if (d.clip) { <video [src]="d.clip" [muted]="true" autoplay loop></video> }';
    const CLIP = '/test/green.mp4';
    const play = (app, clips) => {
      const items = clips.map((clip, id) => ({ id, clip }));
      return render(app, markupOf(content), { items, options: { autoplay: false }, css });
    };
    const hasPlayed = (clip) => clip.evaluate((one) => one.played.length > 0);

    test('stops for the pause button and for hold()', async ({ app, page }) => {
      await play(app, [CLIP, '']);
      const clip = page.locator('video:visible');
      await expect.poll(() => hasPlayed(clip)).toBe(true);
      await page.getByRole('button', { name: 'Pause slideshow' }).click();
      await expect(clip).toHaveJSProperty('paused', true);
      await page.getByRole('button', { name: 'Play slideshow' }).click();
      await expect(clip).toHaveJSProperty('paused', false);
      await page.evaluate(() => void (lab.release = lab.show().hold('offscreen')));
      await expect(clip).toHaveJSProperty('paused', true);
      await page.evaluate(() => lab.release());
      await expect(clip).toHaveJSProperty('paused', false);
    });

    test('waits for play under reduced motion, also in a later item', async ({ app, page }) => {
      await page.emulateMedia({ reducedMotion: 'reduce' });
      await play(app, [CLIP, `${CLIP}?2`]);
      const clip = page.locator('video:visible');
      for (const index of [0, 1]) {
        if (index) await goTo(app, way, index);
        await expect(clip).toHaveJSProperty('readyState', 4);
        await app.painted(5);
        await expect(clip).toHaveJSProperty('paused', true);
      }
      await page.getByRole('button', { name: 'Play slideshow' }).click();
      await expect(clip).toHaveJSProperty('paused', false);
    });

    test('brings a pause button, which stays when it has left', async ({ app, page }) => {
      await play(app, ['', '', CLIP, '', '']);
      const toggle = page.getByRole('button', { name: 'Pause slideshow' });
      await expectStill(app);
      await expect(toggle).toBeHidden();
      await goTo(app, way, 2);
      await expect(toggle).toBeVisible();
      await goTo(app, way, 3);
      await expect(page.locator('video')).toHaveCount(0);
      await expect(toggle).toBeVisible();
    });
  });
}

test('slideshows that are rendered together share their layouts', async ({ app, page }) => {
  const markup = '@for (n of it().all; track n) { <dissolve-slideshow [slides]="it().items" /> }';
  await render(app, markup, { items: [RED, GREEN] });
  const layouts = await countMetric(page, 'LayoutCount');
  await app.set({ all: [...Array(200).keys()] });
  await app.expectSeen([255, 0, 0]);
  await expect(page.getByRole('log')).toHaveCount(200);
  expect(await layouts()).toBeLessThan(50);
});
