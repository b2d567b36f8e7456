import {
  expect,
  finger,
  GREEN,
  holdReplies,
  RED,
  RGB,
  SHOWN,
  test,
  violations,
} from '../support/lab';
import { expectStill, render } from '../support/twins';

const CSS = `
  section { width: 400px } figure { margin: 0 } img, video { display: block; width: 400px; height: 200px }
  button { min-width: 44px; height: 44px; padding: 0 } i { display: block; width: 100px; height: 4px; background: #fff }`;
const PICTURE = '<img [src]="item.data" alt="A colour" />';
const CONTROLS = `
  <button dissolveToggle>⏯</button><button dissolvePrevious>‹</button><button dissolveNext>›</button>
  <div dissolveDots>
    @for (one of show.items(); track $index) { <button [dissolveDot]="$index"><i dissolveProgressBar></i></button> }
  </div>`;
const carouselOf = ({ content = PICTURE, controls = CONTROLS, more = '', after = '' } = {}) => `
  <section [dissolveCarousel]="show" aria-label="Rooms" ${more}>
    ${controls}
    <div [dissolveTracks]="show">
      @for (item of show.tracks; track item.track) { <figure [class]="item.klass">${content}</figure> }
    </div>
    ${after}
  </section>`;

async function show(app, template = carouselOf(), state = {}) {
  await render(app, template, { items: RGB, css: CSS, ...state });
  await expect(app.page.locator('.da-visible').first()).toBeVisible();
  await app.page.mouse.move(630, 350);
}
const bars = (page) =>
  page
    .locator('i')
    .evaluateAll((all) => all.map((bar) => Math.round(bar.getBoundingClientRect().width)));
const dot = (page, number) => page.getByRole('button', { name: `Go to slide ${number}` });
/** For a function of the options, which cannot be sent to the page as data. */
const timeBy = (page, source) => page.evaluate(`lab.show().configure({ interval: ${source} })`);

test('axe finds nothing, at rest or in a fade, and nothing is logged', async ({ app, page }) => {
  const warnings: string[] = [];
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
  const content = `${PICTURE}<figcaption><a href="#book" style="color: #fff">Book</a></figcaption>`;
  await show(app, carouselOf({ content }), { options: { transitionDuration: 1e6 } });
  expect(await violations(page, 'section')).toEqual([]);
  await dot(page, 2).click();
  await app.until('dissolveStart');
  expect(await violations(page, 'section')).toEqual([]);
  expect(warnings).toEqual([]);
});

test('it changes no layout of the bare markup', async ({ app, page }) => {
  const css = `${CSS} section > :not(:last-child) { margin-bottom: 20px } section { display: grid; gap: 9px }`;
  const layoutOf = async (template) => {
    await show(app, template, { css });
    await expectStill(app);
    return page
      .locator('section, section > *, figure')
      .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
  };
  const ours = carouselOf({ controls: '<button dissolveNext>›</button>' });
  expect(await layoutOf(ours)).toEqual(
    await layoutOf(ours.replace(/\[dissolveCarousel\]="show"|dissolveNext/g, '')),
  );
});

test.describe('the progress bar', () => {
  test('is full when the item leaves, however late the first picture was', async ({
    app,
    page,
  }) => {
    const release = await holdReplies(page, `**${RED}`);
    await render(app, carouselOf(), { items: RGB, css: CSS, options: { interval: 2000 } });
    await app.painted(30);
    expect(await bars(page)).toEqual([0, 0, 0]);
    await page.evaluate(() => {
      const bar = document.querySelector('i')!;
      lab
        .show()
        .events$.subscribe(
          ({ type }) =>
            type === 'dissolveStart' && (lab.width ??= bar.getBoundingClientRect().width),
        );
    });
    release();
    await app.until('dissolveStart');
    expect(await page.evaluate(() => lab.width)).toBeGreaterThan(90);
  });

  test('stops under a mouse, and goes on from there', async ({ app, page }) => {
    await show(app, undefined, { options: { interval: 8000, startIndex: 1 } });
    await expect.poll(async () => (await bars(page))[1]).toBeGreaterThan(10);
    await dot(page, 3).hover();
    await app.expectHolds('hover');
    await app.painted();
    const held = await bars(page);
    await app.painted(20);
    expect(await bars(page)).toEqual([100, held[1], 0]);
    await page.mouse.move(630, 350);
    await app.expectHolds();
    await app.painted();
    expect((await bars(page))[1]).toBeGreaterThanOrEqual(held[1]);
    await expect.poll(async () => (await bars(page))[1]).toBeGreaterThan(held[1] + 5);
  });

  test('joins in at the right point when it is rendered late, from the start of the line', async ({
    app,
    page,
  }) => {
    const after =
      '@if (it().late) { <p dir="rtl" style="margin: 0"><i id="late" dissolveProgressBar></i></p> }';
    await show(app, carouselOf({ after }), { options: { interval: 8000 } });
    await expect.poll(async () => (await bars(page))[0]).toBeGreaterThan(15);
    await app.set({ late: true });
    await app.painted();
    const [first, , , late] = await bars(page);
    expect(Math.abs(late - first)).toBeLessThan(3);
    expect(
      await page.locator('#late').evaluate((bar) => bar.getBoundingClientRect().right),
    ).toBeCloseTo(400, 0);
  });

  test('plays keyframes of the app, and is full once the last item has had its time', async ({
    app,
    page,
  }) => {
    const after = `<svg><circle r="9" [dissolveProgressBar]="[{ strokeDashoffset: 100 }, { strokeDashoffset: 0 }]" /></svg>`;
    const options = { interval: 1500, order: 'once', waitOnLast: true, startIndex: 2 };
    await show(app, carouselOf({ after }), { options });
    const offset = () =>
      page
        .locator('circle')
        .evaluate((ring) => parseFloat(getComputedStyle(ring).strokeDashoffset));
    await expect.poll(async () => (await offset()) % 100, { intervals: [20] }).toBeGreaterThan(0);
    await app.until('finished');
    await expect.poll(async () => [await offset(), await bars(page)]).toEqual([0, [100, 100, 100]]);
    await page.getByRole('button', { name: 'Play slideshow' }).click();
    await expect.poll(async () => (await bars(page)).slice(1)).toEqual([0, 0]);
  });

  test('runs no script while it grows', async ({ app, page }) => {
    await show(app, undefined, { options: { interval: 60000 } });
    await expect.poll(() => app.running()).toBe(1);
    await expect.poll(() => app.call('progress')).toMatchObject({ running: true });
    await app.painted(10);
    const session = await page.context().newCDPSession(page);
    await session.send('Profiler.enable');
    await session.send('Profiler.startPreciseCoverage', { callCount: true });
    await session.send('Profiler.takePreciseCoverage');
    await expect.poll(async () => (await bars(page))[0]).toBeGreaterThan(2);
    const { result } = await session.send('Profiler.takePreciseCoverage');
    expect(result.map(({ url }) => url).filter((url) => url.includes('/twins/'))).toEqual([]);
  });
});

test('the dot moves at once, and it says that it is loading until the item has come', async ({
  app,
  page,
}) => {
  const release = await holdReplies(page, `**${GREEN}`);
  await show(app);
  await expect(page.locator('section')).not.toHaveAttribute('data-loading');
  await dot(page, 2).click();
  await expect(dot(page, 2)).toHaveAttribute('data-current');
  await expect(page.locator('section')).toHaveAttribute('data-loading');
  expect([await app.call('isLoading'), await app.call('currentIndex')]).toEqual([true, 0]);
  release();
  await app.until('dissolveEnd');
  await expect(page.locator('section')).not.toHaveAttribute('data-loading');
});

test('a button at the end keeps the focus, and submits no form', async ({ app, page }) => {
  const template = `<form (submit)="lab.events.push($event); $event.preventDefault()">${carouselOf()}</form>`;
  await show(app, template, { options: { order: 'once', startIndex: 1 } });
  const next = page.getByRole('button', { name: 'Next slide' });
  await next.press('Enter');
  await expect(next).toHaveAttribute('aria-disabled', 'true');
  await page.keyboard.press('Enter');
  await app.until('finished');
  await expect(next).toBeFocused();
  expect([await app.events('submit'), (await app.events('dissolveStart')).length]).toEqual([[], 1]);
});

test('among vertical dots the up and down keys move, and the focus survives a shorter list', async ({
  app,
  page,
}) => {
  await show(app, carouselOf().replace('dissolveDots', 'dissolveDots aria-orientation="vertical"'));
  await dot(page, 1).press('ArrowUp');
  await expect(dot(page, 3)).toBeFocused();
  await app.until('dissolveEnd');
  await page.evaluate((items) => void lab.show().animate(items), [RED, GREEN]);
  await expect(page.locator('section:focus-within')).toHaveCount(1);
});

test('play resumes it under the mouse, and a dot does not end the hover', async ({ app, page }) => {
  await show(app, carouselOf().replace('[dissolveTracks]', 'pauseOnHover [dissolveTracks]'));
  await dot(page, 2).click();
  await app.until('dissolveEnd');
  await app.expectHolds('hover');
  await page.getByRole('button', { name: 'Pause slideshow' }).click();
  await page.getByRole('button', { name: 'Play slideshow' }).click();
  await app.expectHolds();
});

test('a mouse drag that ends outside clicks nothing, and one up or down leaves it playing', async ({
  app,
  page,
}) => {
  await show(app, `<main (click)="lab.events.push($event)">${carouselOf()}</main>`);
  for (const [x, y] of [
    [600, 200],
    [310, 350],
  ]) {
    await page.mouse.move(300, 200);
    await page.mouse.down();
    await page.mouse.move(x, y, { steps: 6 });
    if (x === 600) await expect(page.locator('section')).toHaveAttribute('data-dragging');
    await page.mouse.up();
    await page.mouse.move(630, 350);
    await app.expectHolds();
    if (x === 600) expect(await app.events('click')).toEqual([]);
  }
  await expect(page.locator('section')).not.toHaveAttribute('data-dragging');
  expect(await app.events('dissolveStart')).toMatchObject([{ to: 2, cause: 'swipe' }]);
});

test('a service that outlives its carousel is not left held', async ({ app, page }) => {
  await show(app, `@if (!it().gone) { ${carouselOf()} }`);
  await page.mouse.move(300, 200);
  await page.mouse.down();
  await page.mouse.move(150, 200, { steps: 6 });
  await app.set({ gone: true });
  await app.expectHolds();
  await page.mouse.up();
  await page.mouse.move(630, 350);
  await app.set({ gone: false });
  await timeBy(page, 0);
  expect(await app.route(1)).toEqual([1]);
});

for (const query of ['', '?zone']) {
  test(`[(index)] follows it with a plain field${query}`, async ({ app, page }) => {
    await show(
      app,
      `${carouselOf({ more: '[index]="field || 0" (indexChange)="field = $event"' })}<output>{{ field }}</output>`,
      { query },
    );
    await timeBy(page, '(item, index) => index ? 1e6 : 0');
    await expect(page.locator('output')).toHaveText('1');
  });
}

test.describe('with a finger', () => {
  test.use({ hasTouch: true });
  const swipe = async (page, y) => {
    const touch = await finger(page);
    await touch.drag([300, y], [-150, 0]);
    await touch.lift();
  };

  test('a tap on a dot does not stop autoplay', async ({ app, page }) => {
    await show(app, undefined, { options: { interval: 1000 } });
    await dot(page, 3).tap();
    await expect
      .poll(async () => (await app.events('dissolveStart')).map(({ cause }) => cause).slice(-2))
      .toEqual(['control', 'timer']);
  });

  for (const [more, moves] of [
    ['', 'inner'],
    ['swipe="false"', 'outer'],
  ]) {
    test(`a swipe on a nested carousel ${more} moves the ${moves} one`, async ({ app, page }) => {
      const controls = `
        <div [dissolveCarousel]="inner" aria-label="Inner" ${more}>
          <dissolve-slideshow #inner [slides]="it().items" autoplay="false" controls="false" aspectRatio="4" />
        </div>`;
      await show(app, carouselOf({ controls }));
      await swipe(page, 50);
      const indexes = () =>
        page
          .locator('.dissolve-carousel')
          .evaluateAll((all) => all.map((one) => one.dataset['currentIndex']));
      await expect.poll(indexes).toEqual(moves === 'inner' ? ['0', '1'] : ['1', '0']);
    });
  }
});

test('controls inside a slideshow steer it, and a carousel beside it does too', async ({
  app,
  page,
}) => {
  await render(
    app,
    `<dissolve-slideshow #pictures [slides]="it().items" controls="false" transitionDuration="50" style="width: 300px">
       <button dissolveNext>Inside</button>
     </dissolve-slideshow>
     <nav [dissolveCarousel]="pictures" aria-label="Beside"><button dissolveToggle></button><button dissolveDot="2">Beside</button></nav>`,
    { items: RGB, css: CSS },
  );
  await page.getByRole('button', { name: 'Inside' }).click();
  await app.expectIndex(1);
  await page.getByRole('button', { name: 'Beside' }).click();
  await app.expectIndex(2);
});

test.describe("an interval of 'ended'", () => {
  const CLIP = '/test/green.mp4';
  const clips = (more = 'autoplay') =>
    carouselOf({
      content: `@if (item.data.includes('mp4')) {
        <video [src]="item.data" [muted]="true" ${more} (ended)="lab.events.push({ type: $event.type })"></video>
      } @else { ${PICTURE} }`,
    });
  const types = async (app) =>
    (await app.events()).map(({ type }) => type).filter((type) => /ended|Start/.test(type));
  const timeByClip = (page) => timeBy(page, `(item) => item.includes('mp4') ? 'ended' : 100`);

  test('keeps the item until its clip has ended, in each round, and the bar shows the clip', async ({
    app,
    page,
  }) => {
    await show(app, clips(), { items: [RED, CLIP] });
    await timeByClip(page);
    await app.until('dissolveEnd');
    const length = await page
      .locator('.da-visible video')
      .evaluate((clip: any) => 1000 * clip.duration);
    await expect
      .poll(() => app.call('progress'), { intervals: [20] })
      .toMatchObject({ running: true, duration: length });
    await app.until('dissolveStart', 4);
    expect((await types(app)).slice(0, 6).join()).toBe(
      'dissolveStart,ended,dissolveStart,dissolveStart,ended,dissolveStart',
    );
  });

  test('the pause button and hold() stop the clip and the bar', async ({ app, page }) => {
    await show(app, clips(), { items: [CLIP, RED] });
    const clip = page.locator('.da-visible video');
    await clip.evaluate((one: any) => (one.playbackRate = 0.1));
    await timeByClip(page);
    await expect.poll(async () => (await bars(page))[0]).toBeGreaterThan(1);
    await page.getByRole('button', { name: 'Pause slideshow' }).click();
    await expect(clip).toHaveJSProperty('paused', true);
    await expect.poll(() => app.running()).toBe(0);
    await page.getByRole('button', { name: 'Play slideshow' }).click();
    await expect(clip).toHaveJSProperty('paused', false);
    await page.evaluate(() => void (lab.release = lab.show().hold('offscreen')));
    await expect(clip).toHaveJSProperty('paused', true);
    await page.evaluate(() => lab.release());
    await expect(clip).toHaveJSProperty('paused', false);
  });

  for (const [name, src, more] of [
    ['is broken', `${CLIP}?fault=404`, `autoplay poster="${GREEN}"`],
    ['hangs', `${CLIP}?fault=hang`, `autoplay poster="${GREEN}"`],
    ['does not start by itself', CLIP, ''],
  ]) {
    test(`gives the default time to a clip that ${name}`, async ({ app, page }) => {
      await show(app, clips(more), { items: [RED, src], options: { loadTimeout: 500 } });
      await timeByClip(page);
      await app.until('dissolveEnd');
      await expect
        .poll(() => app.call('progress'))
        .toMatchObject({ running: true, duration: 8000 });
    });
  }

  test('with autoplay: false, the toggle is there only for a clip', async ({ app, page }) => {
    const options = { autoplay: false };
    const css = `${CSS} button { display: inline-grid }`;
    await show(app, carouselOf({ content: PICTURE.replace('<img', '<img kenBurns') }), {
      options,
      css,
    });
    await expect(page.locator('[dissolveToggle]')).toBeHidden();
    await show(
      app,
      carouselOf({ content: `<video src="${CLIP}" autoplay [muted]="true"></video>` }),
      { options, css },
    );
    await expect(page.locator('[dissolveToggle]')).toBeVisible();
  });
});

test("Ken Burns lasts each item's own time", async ({ app, page }) => {
  await show(app, carouselOf({ content: PICTURE.replace('<img', '<img kenBurns'), controls: '' }));
  await timeBy(page, '(item, index) => index === 1 ? 30000 : 1e6');
  await app.call('next');
  await app.until('dissolveEnd');
  const timing = await page
    .locator('.da-visible img')
    .evaluate((img) => img.getAnimations()[0].effect!.getTiming());
  expect(timing.duration).toBe(30400);
});

test('thumbnails show and steer a service, and load after its pictures', async ({ app, page }) => {
  const release = await holdReplies(page, `**${RED}`);
  const items = RGB.map((src) => ({ src, thumbnail: `${src}?size=64x48` }));
  const template = carouselOf({
    content: '<img [src]="item.data.src" alt="" />',
    controls: '',
    after: '<dissolve-thumbnails [for]="show" />',
  });
  const requests = await render(app, template, {
    items,
    css: `${CSS} dissolve-thumbnails img { width: 100% }`,
  });
  await app.painted(20);
  expect(requests.filter((url) => url.includes('size'))).toEqual([]);
  release();
  await expect(page.locator('dissolve-thumbnails img')).toHaveCount(3);
  await dot(page, 3).click();
  await app.until('dissolveStart');
  await page.keyboard.press('ArrowLeft');
  expect(await app.until('dissolveEnd', 2)).toMatchObject([
    { to: 2, cause: 'control' },
    { to: 1, cause: 'keyboard' },
  ]);
});

test("the viewer opens from a service's picture, holds it, and takes it along", async ({
  app,
  page,
}) => {
  await show(
    app,
    carouselOf({
      controls: '<button (click)="viewer.open(it().items, { origin: show })">Open</button>',
    }),
    { options: { startIndex: 1 } },
  );
  await page.evaluate(() => {
    const note = () =>
      (lab.grewFrom ??= document.querySelector<HTMLImageElement>(
        '.dissolve-viewer-stage > img',
      )?.src);
    new MutationObserver(note).observe(document.body, { childList: true, subtree: true });
  });
  await app.expectSeen([0, 255, 0], [0.3, 0.4]);
  await page.getByRole('button', { name: 'Open' }).click();
  await expect(page.locator(`dialog ${SHOWN}`)).toHaveAttribute('data-index', '1');
  expect(await page.evaluate(() => lab.grewFrom)).toContain(GREEN);
  expect(await page.evaluate(() => lab.page.show.holds())).toContain('offscreen');
  await page.keyboard.press('ArrowRight');
  await app.until('dissolveEnd');
  await page.keyboard.press('Escape');
  await expect(page.locator('dialog')).toHaveCount(0);
  expect(await page.evaluate(() => lab.page.show.holds())).not.toContain('offscreen');
  await app.expectSeen([0, 0, 255], [0.3, 0.4]);
});
