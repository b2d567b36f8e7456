// A moving picture covers its box in every frame.
import assert from 'node:assert/strict';
import { QUICK, QUICKER, RGB, WHITES } from '../lab.mjs';

/* global lab */

/** A gap is a race, so each check watches this many. */
const TRANSITIONS = 30;

export function checkKenBurns(app) {
  const cuts = { interval: app.leftOut.quickCuts ? 450 : 150, transitionDuration: 0 };
  const cutCount = app.leftOut.quickCuts ? 15 : TRANSITIONS;

  async function assertAlwaysWhite(count = TRANSITIONS) {
    const darkest = await app.sample(1, count, (seen) => seen.darkest());
    assert.ok(darkest.length > 100);
    assert.deepEqual(
      darkest.filter((value) => value < 250),
      [],
    );
  }

  for (const kenBurns of [true, { direction: 'bottom-right' }, { direction: 'left', zoom: 1 }]) {
    app.check(`covers the box with the move ${JSON.stringify(kenBurns)}`, async () => {
      await app.play({ slides: WHITES, ...QUICKER, kenBurns });
      await assertAlwaysWhite();
    });
  }

  app.check('shows the picture while its move stands at its very start', async () => {
    await app.play({ slides: RGB, ...QUICK, kenBurns: { easing: 'steps(1)', duration: 1e6 } });
    await app.assertSteadyBrightness();
  });

  app.check('covers the box with a move in a slideshow of two', async () => {
    await app.play({ slides: WHITES.slice(0, 2), ...QUICKER, kenBurns: true });
    await assertAlwaysWhite();
  });

  app.check('cuts to a moving picture that may not be opaque without a gap', async () => {
    const slides = WHITES.map((url) => url.replace('jpg', 'webp'));
    await app.play({ slides, ...cuts, kenBurns: true });
    await assertAlwaysWhite(cutCount);
  });

  for (const effect of ['cross', 'sequence', 'slide']) {
    app.check(`cuts to a moving picture without a gap, with the effect ${effect}`, async () => {
      await app.play({ slides: WHITES, ...cuts, effect, kenBurns: true });
      await assertAlwaysWhite(cutCount);
    });
  }

  for (const [change, times, count] of [
    ['fade', QUICKER, TRANSITIONS],
    ['cut', cuts, cutCount],
  ]) {
    app.check(
      `covers the box with a move on the services' tracks, through a ${change}`,
      async () => {
        await app.open('client/services');
        await app.page.evaluate(
          ([slides, times]) => {
            lab.move.set(true);
            lab.cross.animate(slides, { staticKlasses: 'fill', ...times });
          },
          [WHITES, times],
        );
        await assertAlwaysWhite(count);
      },
    );
  }

  // The next of two template slides is rendered only once it has left, which is during the move.
  app.check('goes on moving when a slide is rendered at rest', async () => {
    const slides = [1, 2].map((number) => `/test/${number}.jpg?mark=0.42,0.3`);
    await app.play({ slides, template: 'ngSrc', interval: 1200, transitionDuration: 200 });
    const places = await app.sample(1, 2, (seen) => seen.mark()?.x);
    const atRest = places.slice(places.length / 4, places.length / 2);
    assert.ok(new Set(atRest).size > 2, `It stood still at ${atRest[0]}.`);
  });

  app.check('moves in steps finer than a pixel in the second cycle', async () => {
    const slides = [1, 2].map((number) => `/test/${number}.jpg?mark=0.3,0.5`);
    const kenBurns = { from: { zoom: 1.2 }, to: { x: 0.51, zoom: 1.2 } };
    await app.play({ slides, interval: 2500, transitionDuration: 0, kenBurns });
    const places = await app.sample(2, 3, (seen) => seen.mark().x);
    const distance = Math.max(...places) - Math.min(...places);
    const stops = new Set(places.map((place) => place.toFixed(1))).size;
    assert.ok(distance > 2 && stops > 3.5 * distance, `${stops} stops in ${distance} px`);
  });
}
