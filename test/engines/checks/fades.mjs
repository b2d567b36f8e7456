// No fade or cut is darker or brighter than its two pictures.
import assert from 'node:assert/strict';
import { hold } from '../../../e2e/support/server.mjs';
import { isBlend, isDipOrGlare } from '../../../scripts/frames.mjs';
import { BOX, QUICK, RGB } from '../lab.mjs';
import { until } from '../until.mjs';

/* global lab */

export function checkFades(app) {
  app.check('keeps the brightness of a cross dissolve between JPEGs', async () => {
    await app.play({ slides: RGB, ...QUICK });
    await app.assertSteadyBrightness();
  });

  for (const [format, inputs] of [
    ['png', {}],
    ['webp', { kenBurns: true }],
    ['png', { fit: 'contain' }],
    ['png', { template: 'ngSrc' }],
  ]) {
    app.check(`keeps it between ${format} pictures, with ${JSON.stringify(inputs)}`, async () => {
      await app.play({ slides: RGB.map((url) => url.replace('jpg', format)), ...QUICK, ...inputs });
      await app.assertSteadyBrightness();
    });
  }

  async function swapInTurns(preset, transitionDuration) {
    await app.open('client/swap');
    await app.page.evaluate(
      ([urls, preset, transitionDuration, { width }]) => {
        const next = () => lab.set({ value: urls[(lab.events.length / 2 + 1) % 3] });
        const effect = lab.presets[preset]?.();
        lab.set({
          kind: 'picture',
          value: urls[0],
          effect,
          transitionDuration,
          style: { width: `${width}px` },
        });
        lab.show().dissolveEnd.subscribe(() => setTimeout(next, 50));
        next();
      },
      [RGB.map((url) => url.replace('jpg', 'png')), preset, transitionDuration, BOX],
    );
  }

  for (const preset of [undefined, 'zoomDissolve', 'blurDissolve', 'wipe']) {
    app.check(`keeps it in a swap, with ${preset ?? 'a cross dissolve'}`, async () => {
      await swapInTurns(preset, 500);
      await app.assertSteadyBrightness();
    });
  }

  // A gap at the end of a fade is a race, which is lost about once in fifty times.
  app.check('leaves no gap in 240 swaps', async () => {
    await swapInTurns(undefined, 50);
    for (let from = 1; from < 240; from += 80) {
      const pixels = await app.sample(from, from + 80);
      assert.deepEqual(pixels.filter(isDipOrGlare), []);
    }
  });

  for (const transitionDuration of [500, 0]) {
    app.check(
      `keeps it from picture to clip to clip to picture, with fades of ${transitionDuration}`,
      async () => {
        await app.play({
          slides: [RGB[0], '/test/green.mp4', '/test/blue.webm'],
          ...QUICK,
          transitionDuration,
        });
        const pixels = await app.sample(1, 4);
        assert.deepEqual(pixels.filter(isDipOrGlare), []);
        assert.deepEqual((await app.ends()).slice(0, 4), [1, 2, 0, 1]);
      },
    );
  }

  app.check('keeps it in the services', async () => {
    await app.open('client/services');
    await app.page.evaluate(
      ([slides, times]) => void lab.cross.animate(slides, { staticKlasses: 'fill', ...times }),
      [RGB, QUICK],
    );
    await app.assertSteadyBrightness();
  });

  for (const [markup, format, transitionDuration] of [
    ['figure', 'jpg', 500],
    ['figure', 'png', 500],
    ['the img itself, moving', 'jpg', 500],
    ['backgrounds', 'jpg', 500],
    ['a form', 'jpg', 500],
    ['figure', 'jpg', 0],
  ]) {
    const kenBurns = !app.leftOut.movingBox || !transitionDuration;
    if (!kenBurns && markup.includes('moving')) continue;
    app.check(
      `keeps it in a box: ${markup}, ${format}, with fades of ${transitionDuration}`,
      async () => {
        await app.open('client/tracks');
        // A form is not skipped for its picture.
        const broken = markup === 'a form' ? [] : [`${RGB[0]}?fault=404`];
        const items = [...RGB, ...broken].map((url) => ({
          src: url.replace('jpg', format),
        }));
        await app.page.evaluate(
          ([markup, kenBurns, options]) => lab.set({ markup, kenBurns, show: lab.make(options) }),
          [markup, kenBurns, { items, interval: 450, transitionDuration }],
        );
        if (transitionDuration) return app.assertSteadyBrightness();
        const pixels = await app.sample(1, 9);
        assert.ok(new Set(pixels.map(String)).size > 2);
        assert.deepEqual(pixels.filter(isDipOrGlare), []);
      },
    );
  }

  // Any other animation on the page would wake the browser up, and hide the fault.
  app.check('ends a cut in a box where nothing else moves', async () => {
    await app.open('client/tracks');
    await app.page.evaluate((options) => lab.set({ markup: 'figure', show: lab.make(options) }), {
      items: RGB.map((src) => ({ src })),
      interval: 450,
      transitionDuration: 0,
    });
    await app.played(3);
    assert.deepEqual((await app.ends()).slice(0, 3), [1, 2, 0]);
  });

  for (const format of ['jpg', 'png']) {
    app.check(
      `keeps it in an image, from its placeholder and from ${format} to ${format}`,
      async () => {
        await app.open('client/image');
        const show = (url, more) =>
          app.page.evaluate((inputs) => lab.set(inputs), {
            src: `${url.replace('jpg', format)}?delay=500&held=image`,
            ...more,
          });
        const reaches = (channel, level = 252) =>
          until('the picture is there', () => app.colour()[channel] > level);
        await until('the page before has gone', () => app.colour().join() === '0,0,0');
        const release = hold('image');
        await show(RGB[1], { ...BOX, placeholder: `${RGB[0]}?size=8x8`, transitionDuration: 500 });
        // Firefox's blur, drawn in software, rounds 255 down to 246.
        await reaches(0, 240);
        const pixels = await app.watchDuring(async () => {
          release();
          await reaches(1);
          await show(RGB[2]);
          await reaches(2);
        });
        assert.ok(pixels.filter(isBlend).length > 4, 'No fade was seen.');
        const isOverPlaceholder = ([red, green]) =>
          red > 0 && red + green > 240 && red + green < 261;
        assert.deepEqual(
          pixels.filter((pixel) => !isOverPlaceholder(pixel)).filter(isDipOrGlare),
          [],
        );
      },
    );
  }

  app.check('passes over a broken picture', async () => {
    await app.play({
      slides: [RGB[0], `${RGB[1]}?fault=404`, `${RGB[1]}?fault=text`, RGB[2]],
      ...QUICK,
    });
    await app.assertSteadyBrightness();
    assert.deepEqual((await app.ends()).slice(0, 4), [3, 0, 3, 0]);
  });
}
