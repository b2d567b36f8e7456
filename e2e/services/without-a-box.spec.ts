import { isDipOrGlare } from '../../scripts/frames.mjs';
import {
  ALSO_WITH_ZONE,
  expect,
  expectColour,
  expectSteadyBrightness,
  ONLY_WITH_ZONE,
  record,
  RGB,
  test,
} from '../support/lab';

test('the services and the directive pass a strict CSP', async ({ app, page }) => {
  await app.open('client/services?csp');
  await page.evaluate((slides) => {
    lab.move.set(true);
    lab.cross.animate(slides, { staticKlasses: 'fill', interval: 0, transitionDuration: 50_000 });
  }, RGB);
  await expect(page.locator('#a')).toHaveCSS('animation-duration', '50s');
  await expect(page.locator('#a img')).toHaveCSS('object-fit', 'cover');
});

async function start(app, options) {
  await app.open('client/services');
  await app.page.evaluate(
    async ([slides, options]) => {
      lab.cross.pause();
      lab.cross.animate(slides, { staticKlasses: 'fill', ...options });
      lab.app.tick();
      await Promise.all([...document.images].map((image) => image.decode()));
      lab.cross.play();
    },
    [RGB, options],
  );
  await app.painted();
}

test.describe('with and without zone.js', ALSO_WITH_ZONE, () => {
  for (const [name, overrides] of Object.entries({
    'transitionDuration alone': {},
    'override classes': { fadeInOverride: 'in', fadeOutOverride: 'out' },
  })) {
    test(`a cross dissolve keeps its brightness with ${name}`, async ({ app, page }) => {
      await start(app, { interval: 400, transitionDuration: 500, ...overrides });
      const frames = await record(page, () => app.until('dissolveEnd', 4));
      expectSteadyBrightness(frames);
      // A flash at the end of a fade would show as a colour that comes back out of turn.
      const leading = frames
        .map((frame) => frame.at(0.5, 0.4))
        .map((pixel) => pixel.indexOf(Math.max(...pixel)));
      expect(leading.filter((colour, at) => colour !== leading[at - 1]).join('')).toMatch(
        /^0?1201/,
      );
    });
  }
});

test('transitionDuration alone sets the length of the fade', async ({ app, page }) => {
  await start(app, { interval: 0, transitionDuration: 54321 });
  await expect(page.locator('#a')).toHaveCSS('animation-duration', '54.321s');
  expectColour((await app.frameAt(0.5)).at(0.5, 0.5), [128, 128, 0]);
});

test('a link on the track that is not showing takes no click and no focus', async ({
  app,
  page,
}) => {
  await start(app, { interval: 1e6, transitionDuration: 50 });
  for (const [turn, track] of ['a', 'b'].entries()) {
    await expect(page.locator(`#${track}`)).toHaveClass(/da-visible/);
    const reachable = await page
      .locator('a')
      .evaluateAll((links) =>
        links
          .filter((link) => (link.focus(), document.activeElement === link))
          .map((link) => link.parentElement!.id),
      );
    expect(reachable).toEqual([track]);
    expect(await page.evaluate(() => document.elementFromPoint(300, 100)!.closest('div')!.id)).toBe(
      track,
    );
    await page.evaluate(() => lab.cross.next());
    await app.until('dissolveEnd', turn + 1);
  }
});

for (const [path, tags] of [
  ['client/legacy', ONLY_WITH_ZONE],
  ['client/field', {}],
]) {
  test(`a component in the old package's style plays (${path})`, tags, async ({ app, page }) => {
    await app.open(path);
    await app.until('dissolveEnd');
    await page.evaluate(() => {
      lab.samples = [];
      const sample = () => {
        const laidOut = [...document.querySelectorAll('h1')].filter(
          (headline) => headline.offsetHeight,
        );
        lab.samples.push(
          laidOut.map((one) => ({
            text: one.innerText,
            opacity: +getComputedStyle(one).opacity,
            klass: one.className,
          })),
        );
        requestAnimationFrame(sample);
      };
      sample();
    });
    expectSteadyBrightness(await record(page, () => app.until('dissolveEnd', 6)), [0.5, 0.7]);

    const samples: any[][] = await page.evaluate(() => lab.samples);
    expect(samples.filter((laidOut) => laidOut.length !== 1)).toEqual([]);
    const headlines = samples.flat();
    expect(new Set(headlines.map(({ text }) => text)).size).toBe(3);
    for (const [klass, sign] of [
      ['headline-out', -1],
      ['headline-in', 1],
    ] as const) {
      const fading = headlines.filter((one) => one.klass.includes(klass));
      expect(fading.some(({ opacity }) => opacity > 0.1 && opacity < 0.9)).toBe(true);
      const reversals = fading.filter(
        (one, at) =>
          one.text === fading[at - 1]?.text && sign * (one.opacity - fading[at - 1].opacity) < 0,
      );
      expect(reversals).toEqual([]);
    }
  });
}

test('Ken Burns starts anew each time its track comes into view, and holds with it', async ({
  app,
  page,
}) => {
  await start(app, { interval: 1e5, transitionDuration: 100 });
  await page.evaluate(() => lab.move.set(true));
  const move = (track) =>
    page.locator(`#${track} img`).evaluate((image) => {
      const [animation]: any = image.getAnimations();
      if (!animation) return null;
      const fresh = !animation.seen;
      animation.seen = true;
      return { fresh, state: animation.playState, duration: animation.effect.getTiming().duration };
    });

  for (const [turn, track] of ['a', 'b', 'a', 'b'].entries()) {
    await expect
      .poll(() => move(track))
      .toEqual({ fresh: true, state: 'running', duration: 100200 });
    await page.evaluate(() => lab.cross.next());
    await app.until('dissolveEnd', turn + 1);
    expect(await move(track)).toMatchObject({ fresh: false });
  }
  await page.evaluate(() => lab.cross.pause());
  await expect.poll(() => app.running()).toBe(0);
});

for (const transitionDuration of [0, 200]) {
  test(`a move on the tracks covers the box, with fades of ${transitionDuration} ms`, async ({
    app,
    page,
  }) => {
    await start(app, { interval: 250, transitionDuration });
    await page.evaluate(() => lab.move.set(true));
    await app.until('dissolveEnd', RGB.length);
    const frames = await record(page, () => app.until('dissolveEnd', 3 * RGB.length));
    const corners = frames.flatMap((frame) => [
      frame.at(0, 0),
      frame.at(1, 0),
      frame.at(0, 1),
      frame.at(1, 1),
    ]);
    expect(frames.length).toBeGreaterThan(6);
    expect(corners.filter(isDipOrGlare)).toEqual([]);
  });
}

test('a zoom on a track is as sharp as without the hints for layers', async ({ app, page }) => {
  async function blurWith(css) {
    await app.open('client/services');
    // A background has the picture painted into its layer, rather than be the layer itself.
    await page.addStyleTag({ content: `img { background: #fff; border-radius: 4px; ${css} }` });
    await page.evaluate(() => {
      lab.move.set({ from: { zoom: 1 }, to: { zoom: 4 } });
      const slides = ['/test/large.png?size=3200x1800&mark=0.5,0.5'];
      lab.cross.animate(slides, { staticKlasses: 'fill', interval: 1e6 });
    });
    await expect.poll(() => app.running()).toBe(1);
    await app.painted();
    return (await app.frameAt(0.99)).blur();
  }
  expect(await blurWith('')).toBe(await blurWith('will-change: auto !important'));
});

test('a caption with a z-index in track B fades with its track', async ({ app, page }) => {
  await start(app, { interval: 0, transitionDuration: 1e6 });
  await page.addStyleTag({
    content:
      "* { will-change: auto !important } #b::after { content: ''; position: absolute; inset: 0; z-index: 1; background: #00f }",
  });
  await app.until('dissolveStart');
  await app.painted();
  expectColour((await app.frameAt(0.5)).at(0.5, 0.5), [128, 0, 128]);
});

test('Ken Burns goes on when animate() is given equal new objects', async ({ app, page }) => {
  await app.open('client/services');
  const send = () =>
    page.evaluate((urls) => {
      const items = urls.map((src) => ({ src }));
      for (const item of items) Object.defineProperty(item, 'toString', { value: () => item.src });
      lab.move.set(true);
      lab.cross.animate(items, { staticKlasses: 'fill', interval: 1e6 });
    }, RGB);
  await send();
  await expect.poll(() => app.running()).toBe(1);
  await page.evaluate(() => void ([lab.first] = document.getAnimations()));
  await send();
  await app.painted();
  expect(await page.evaluate(() => lab.first.playState)).toBe('running');
});

test('200 instances, each with its own duration, share one search and restyle nothing', async ({
  app,
  page,
}) => {
  await app.open('client/services');
  const counts = await page.evaluate(() => {
    const Service = lab.cross.constructor;
    const all = Array.from({ length: 200 }, (_, at) =>
      new Service(['a', 'b'], { transitionDuration: 1000 + at }).animate(),
    );
    const counts = { querySelectorAll: 0, insertRule: 0 };
    for (const [owner, name] of [
      [document, 'querySelectorAll'],
      [CSSStyleSheet.prototype, 'insertRule'],
    ] as any) {
      const real = owner[name];
      owner[name] = function (...args) {
        counts[name]++;
        return real.apply(this, args);
      };
    }
    for (const one of all) one.next();
    return { ...counts };
  });
  expect(counts).toEqual({ querySelectorAll: 1, insertRule: 0 });
});
