// What "Moving over" tells the users of other libraries. test/package/moving-over.test.mjs matches its claims to tests.
import { BLUE, CAROUSEL, expect, finger, GREEN, RED, RGB, SHOWN, test } from '../support/lab';
import { expectStill, render } from '../support/twins';

const HEARD = ['dissolveStart', 'dissolveEnd', 'slideError']
  .map((output) => `(${output})="lab.events.push($event)"`)
  .join(' ');
const BY_HAND = 'interval="1000000" transitionDuration="100"';

async function slideshow(app, attributes = '', { items = RGB, inside = '', after = '' } = {}) {
  const tag = `<dissolve-slideshow #slides [slides]="it().items" ${attributes} ${HEARD}>`;
  await render(app, `${tag}${inside}</dissolve-slideshow>${after}<input />`, {
    items,
    css: 'dissolve-slideshow { width: 320px }',
  });
  await expect(app.page.locator(SHOWN)).toBeVisible();
}

/** `options` replace the long interval and the short fade that a service has in these tests. */
async function carousel(app, options = {}, attributes = '') {
  const template = `
    <section [dissolveCarousel]="show" aria-label="Rooms" ${attributes} style="width: 320px">
      <button dissolveToggle>⏯</button><button dissolvePrevious>‹</button><button dissolveNext>›</button>
      <div dissolveDots>
        @for (src of show.items(); track src) { <button [dissolveDot]="$index">{{ $index + 1 }}</button> }
      </div>
      <i dissolveProgressBar style="display: block; height: 4px"></i>
      <div [dissolveTracks]="show">
        @for (item of show.tracks; track item.track) { <img [class]="item.klass" [src]="item.data" width="320" /> }
      </div>
    </section>
    <input />`;
  await render(app, template, { items: RGB, options });
  await expect(app.page.locator('img.da-visible')).toHaveJSProperty('offsetHeight', 180);
}

const expectCall = (app, method) => expect.poll(() => app.call(method));
const button = (app, name) => app.page.getByRole('button', { name });

/** The property, the length and the easing of each animation that a step starts, but for the progress bar's. */
async function animationsOf(app, step) {
  await app.page.evaluate(() => {
    const { animate } = Element.prototype;
    lab.animations = [];
    Element.prototype.animate = function (...args) {
      const animation = animate.apply(this, args);
      const effect = animation.effect as KeyframeEffect;
      const { duration, easing } = effect.getTiming();
      const [first = {}] = effect.getKeyframes();
      const property = ['filter', 'transform', 'translate', 'opacity'].find((one) => one in first);
      // A cut is an animation of 1 ms.
      if (property && Number(duration) > 1 && !this.matches('[dissolveProgressBar]'))
        lab.animations.push({ property, duration, easing });
      return animation;
    };
  });
  await step();
  await app.until('dissolveEnd');
  return app.page.evaluate(() => lab.animations);
}

/** Pauses as soon as the timer runs, and gives the time that it had set. */
async function firstInterval(app) {
  const paused = await app.page.waitForFunction(() => {
    const progress = lab.show().progress();
    return progress?.running && (lab.show().pause(), progress.duration);
  });
  return paused.jsonValue();
}

const like = expect.objectContaining;

test.describe('a slideshow', () => {
  test('by default plays, loops, fades, covers and has arrows but no dots', async ({
    app,
    page,
  }) => {
    await slideshow(app);
    expect(await firstInterval(app)).toBe(5000);
    await expect(page.getByRole('button')).toHaveCount(3);
    await expect(button(app, 'Play')).toBeVisible();
    await expect(page.locator(`${SHOWN} img`)).toHaveCSS('object-fit', 'cover');
    expect(await animationsOf(app, () => app.call('previous'))).toContainEqual(
      like({
        property: 'opacity',
        duration: 1200,
      }),
    );
    await expectCall(app, 'currentIndex').toBe(2);
  });

  test('takes its effect, times, fit, arrows and dots from its inputs', async ({ app, page }) => {
    await slideshow(
      app,
      'effect="slide" interval="900000" transitionDuration="500" fit="contain" controls="false" indicators',
    );
    await expectCall(app, 'progress').toMatchObject({ duration: 900_000 });
    await expect(page.getByRole('button')).toHaveCount(3);
    await expect(page.getByRole('toolbar').getByRole('button')).toHaveCount(3);
    await expect(page.locator(`${SHOWN} img`)).toHaveCSS('object-fit', 'contain');
    expect(await animationsOf(app, () => app.call('next'))).toContainEqual(
      like({
        property: expect.stringMatching(/^trans/),
        duration: 500,
      }),
    );
  });

  test('can stand still, cut, and stop at its end', async ({ app }) => {
    await slideshow(app, 'autoplay="false" transitionDuration="0" order="once"');
    expect(await animationsOf(app, () => app.call('goTo', 2))).toEqual([]);
    expect(await app.call('progress')).toBe(undefined);
    await expect(button(app, 'Next')).toHaveAttribute('aria-disabled', 'true');
  });

  test('is steered by methods and by [(index)], and tells of each step', async ({ app, page }) => {
    await slideshow(
      app,
      `${BY_HAND} [index]="1" (indexChange)="lab.events.push({ index: $event })"`,
    );
    await app.expectIndex(1);
    for (const [at, call] of [['next'], ['previous'], ['goTo', 0]].entries()) {
      await app.call(...(call as [string]));
      await app.until('dissolveEnd', at + 1);
    }
    const events = await app.events();
    expect(events.flatMap(({ index }) => index ?? [])).toEqual([2, 1, 0]);
    expect(events.flatMap(({ type }) => type ?? []).join()).toBe(
      Array(3).fill('dissolveStart,dissolveEnd').join(),
    );
    await app.call('pause');
    await expect(page.locator(CAROUSEL)).toHaveAttribute('data-paused');
    await app.call('play');
    await expectCall(app, 'progress').toMatchObject({ running: true });
  });

  test('has the height of each template slide, but one shape for pictures', async ({
    app,
    page,
  }) => {
    const expectHeight = (height) =>
      expect(page.locator('dissolve-slideshow')).toHaveJSProperty('offsetHeight', height);
    const items = [`${RED}?size=320x200`, `${GREEN}?size=320x300`];
    const template = '<img *dissolveSlide="let src" [src]="src" style="display: block" />';
    for (const [inside, first, second] of [
      [template, 200, 300],
      ['', 180, 180],
    ] as const) {
      await slideshow(app, `${BY_HAND} controls="false"`, { items, inside });
      await expectHeight(first);
      await app.call('next');
      await app.until('dissolveEnd');
      await expectHeight(second);
    }
  });

  test('takes keys only with the focus, and none in a carousel that turns them off', async ({
    app,
    page,
  }) => {
    await slideshow(app, BY_HAND);
    await expect(page.getByRole('region', { name: 'Slideshow' })).toBeVisible();
    await page.keyboard.press('ArrowRight');
    await button(app, 'Next').press('ArrowRight');
    expect([await app.route(1), await app.call('targetIndex')]).toEqual([[1], 1]);

    await render(
      app,
      `<section [dissolveCarousel]="slides" keyboard="false" aria-label="Rooms">
        <dissolve-slideshow #slides [slides]="it().items" ${BY_HAND} />
      </section>`,
      { items: RGB },
    );
    await expect(page.locator(SHOWN)).toBeVisible();
    await button(app, 'Next').press('ArrowRight');
    expect(await app.call('targetIndex')).toBe(0);
  });

  test('shows URLs and Slides, and skips one that fails', async ({ app }) => {
    await slideshow(app, BY_HAND, { items: [RED, `${GREEN}?fault=404`, { src: BLUE } as any] });
    await app.call('next');
    expect(await app.until('slideError')).toMatchObject([{ index: 1 }]);
    expect(await app.route(1)).toEqual([2]);
  });

  test('has one slide in view, no counter, and a strip that lies where it is put', async ({
    app,
    page,
  }) => {
    await slideshow(app, BY_HAND, { after: '<dissolve-thumbnails [for]="slides" />' });
    await page.locator('dissolve-thumbnails [data-index="2"]').click();
    expect(await app.route(1)).toEqual([2]);
    const box = (await page.locator('dissolve-slideshow').boundingBox())!;
    expect(await page.locator(SHOWN).boundingBox()).toEqual(box);
    const tops = await page
      .locator('dissolve-thumbnails button')
      .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().top));
    expect(new Set(tops.map(Math.round)).size).toBe(1);
    expect(tops[0]).toBeGreaterThanOrEqual(box.y + box.height);
    await expect(page.locator('[class*=counter], [class^=carousel]')).toHaveCount(0);
  });

  test('opens in the lightbox from code, which has a counter and not its template', async ({
    app,
    page,
  }) => {
    await slideshow(app, BY_HAND, { inside: '<p *dissolveSlide>Template</p>' });
    await page.evaluate((items) => lab.page.viewer.open(items, { origin: lab.show() }), RGB);
    await expect(page.locator('.dissolve-viewer-counter')).toHaveText('1 / 3');
    await expect(page.locator('dialog')).not.toContainText('Template');
  });
});

for (const [name, show] of Object.entries({
  slideshow: (app, attributes = '') => slideshow(app, `${BY_HAND} ${attributes}`),
  carousel: (app, attributes = '') => carousel(app, {}, attributes),
})) {
  test(`a mouse holds a ${name}, unless pauseOnHover is off`, async ({ app, page }) => {
    for (const [attributes, holds] of [
      ['', ['hover']],
      ['pauseOnHover="false"', []],
    ] as const) {
      await show(app, attributes);
      await page.mouse.move(160, 130, { steps: 2 });
      await app.painted();
      await expectCall(app, 'holds').toEqual(holds);
    }
  });

  test(`keyboard focus pauses a ${name} until play; a click or a swipe does not`, async ({
    app,
    page,
  }) => {
    await show(app, 'pauseOnHover="false"');
    await button(app, 'Next').click();
    await app.until('dissolveEnd');
    const touch = await finger(page);
    await touch.drag([240, 130], [-120, 0]);
    await touch.lift();
    expect(await app.route(2)).toEqual([1, 2]);
    await expectCall(app, 'progress').toMatchObject({ running: true });

    await page.locator('input').focus();
    await page.keyboard.press('Shift+Tab');
    await expectCall(app, 'isPaused').toBe(true);
    await page.locator('input').focus();
    await app.painted();
    expect(await app.call('isPaused')).toBe(true);
    await button(app, 'Play').click();
    await expectCall(app, 'isPaused').toBe(false);
  });
}

test.describe('a service with the directives', () => {
  test('by default plays, loops and fades, on two elements', async ({ app, page }) => {
    await carousel(app, { interval: undefined, transitionDuration: undefined });
    expect(await firstInterval(app)).toBe(8000);
    await expect(page.locator('img')).toHaveCount(2);
    expect(await animationsOf(app, () => app.call('previous'))).toContainEqual(
      like({
        property: 'opacity',
        duration: 3000,
      }),
    );
    await expectCall(app, 'currentIndex').toBe(2);
  });

  test('can start anywhere, stand still, stop at its end and take no swipe', async ({
    app,
    page,
  }) => {
    await carousel(app, { startIndex: 2, autoplay: false, order: 'once' }, 'swipe="false"');
    await expect(button(app, 'Next')).toHaveAttribute('aria-disabled', 'true');
    const touch = await finger(page);
    await touch.drag([60, 130], [120, 0]);
    await touch.lift();
    await app.painted();
    expect([await app.call('targetIndex'), await app.call('progress')]).toEqual([2, undefined]);
  });

  test('is steered by its buttons, and tells of each step', async ({ app, page }) => {
    await carousel(app);
    for (const [at, name] of ['Next', 'Previous', '3'].entries()) {
      await button(app, name).click();
      await app.until('dissolveEnd', at + 1);
    }
    expect((await app.events('dissolveStart')).map(({ to }) => to)).toEqual([1, 0, 2]);
    expect([await app.call('currentIndex'), await app.call('items')]).toEqual([2, RGB]);
    await expect(page.locator('[dissolveDots] [data-current]')).toHaveText('3');
  });

  test('takes new times with no restart, and its bar follows', async ({ app, page }) => {
    await carousel(app, { startIndex: 1 });
    await app.call('configure', { interval: 900_000, transitionDuration: 600 });
    await expectCall(app, 'progress').toMatchObject({ duration: 900_000 });
    const barTime = () =>
      page.locator('i').evaluate((bar) => bar.getAnimations()[0]?.effect!.getTiming().duration);
    await expect.poll(barTime).toBe(900_000);
    expect([await app.call('currentIndex'), await app.events('dissolveStart')]).toEqual([1, []]);
    expect(await animationsOf(app, () => app.call('next'))).toContainEqual(like({ duration: 600 }));
  });
});

test('a swap fades a value with a duration and an easing, by keyframes, or not at all', async ({
  app,
}) => {
  const swap = async (attributes) => {
    const events = HEARD.replace(/ \(slideError.*/, '');
    const content = '<p *dissolve="it().count as count">{{ count }}</p>';
    await render(app, `<dissolve-swap ${attributes} ${events}>${content}</dissolve-swap>`, {
      count: 1,
      effect: { enter: [{ filter: 'blur(4px)' }, { filter: 'none' }], leave: [{ filter: 'none' }] },
    });
    await expectStill(app);
  };
  const change = () => app.set({ count: 2 });
  await swap('transitionDuration="300" easing="ease-out"');
  expect(await animationsOf(app, change)).toContainEqual(
    like({
      property: 'opacity',
      duration: 300,
      easing: 'ease-out',
    }),
  );
  expect(await app.events()).toEqual(
    ['dissolveStart', 'dissolveEnd'].map((type) => ({ type, from: 1, to: 2 })),
  );

  await swap('[effect]="it().effect"');
  expect(await animationsOf(app, change)).toContainEqual(like({ property: 'filter' }));

  await swap('transitionDuration="0"');
  expect(await animationsOf(app, change)).toEqual([]);
  await expect(app.page.locator('p')).toHaveText('2');
});
