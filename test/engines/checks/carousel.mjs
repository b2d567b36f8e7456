// Drags, steps and dots, on a slideshow and on a service with the carousel directives.
import assert from 'node:assert/strict';
import { isDipOrGlare } from '../../../scripts/frames.mjs';
import { BOX, RGB } from '../lab.mjs';
import { until } from '../until.mjs';

/* global lab */

export function checkCarousel(app) {
  /** Drags by each share of the width in turn. `mix` gives the shares of red, green and blue there. */
  async function drag(from, shares, mix) {
    await app.page.mouse.move(from, 100);
    await app.page.mouse.down();
    for (const share of shares) {
      await app.page.mouse.move(from + share * BOX.width, 100);
      await app.seeColour(mix(share).map((part) => 255 * part));
    }
    await app.page.mouse.up();
  }

  for (const [name, features] of Object.entries({ slideshow: 'plus', carousel: 'twin' })) {
    const byHand = { slides: RGB, interval: 1e6, transitionDuration: 900 };

    for (const kenBurns of [false, true]) {
      if (kenBurns && name === 'carousel' && app.leftOut.movingBox) continue;
      app.check(
        `fades with a drag, on and back: a ${name}${kenBurns ? ' with Ken Burns' : ''}`,
        async () => {
          await app.play({ ...byHand, kenBurns }, features);
          await app.seeColour([255, 0, 0]);
          const pixels = await app.watchDuring(async () => {
            await drag(440, [-0.25, -0.75, -0.5], (share) => [1 + share, -share, 0]);
            await app.played(1);
            await drag(40, [0.5, 1, 0.075], (share) => [share, 1 - share, 0]);
            await app.seeColour([0, 255, 0], 2);
          });
          assert.deepEqual(pixels.filter(isDipOrGlare), []);
          assert.deepEqual(await app.ends(), [1]);
        },
      );
    }

    app.check(`fades a sequence with a drag: a ${name}`, async () => {
      await app.play({ ...byHand, effect: 'sequence' }, features);
      await app.seeColour([255, 0, 0]);
      const mix = (share) => [Math.max(0, 1 + 2 * share), Math.max(0, -1 - 2 * share), 0];
      await drag(440, [-0.25, -0.75, -0.25, -0.75], mix);
      await app.played(1);
      await app.seeColour([0, 255, 0], 2);
    });

    app.check(`keeps the brightness when a step speeds up a fade: a ${name}`, async () => {
      await app.play({ ...byHand, transitionDuration: 20_000, easing: 'linear' }, features);
      await app.seeColour([255, 0, 0]);
      const pixels = await app.watchDuring(async () => {
        await app.page.evaluate(() => lab.show().next());
        await until('the fade has begun', () => app.colour()[1] > 12);
        await app.page.evaluate(() => lab.show().next());
        await app.played(1);
        await until('the second has begun', () => app.colour()[2] > 12);
      });
      assert.ok(
        pixels.some(([red]) => red > 40 && red < 200),
        'The fade snapped.',
      );
      assert.deepEqual(pixels.filter(isDipOrGlare), []);
    });
  }

  app.check("steers a carousel by a dot, whose bar then grows with the item's time", async () => {
    await app.play(
      { slides: RGB, indicators: true, interval: 60_000, transitionDuration: 200 },
      'twin',
    );
    await app.seeColour([255, 0, 0]);
    await app.page.mouse.move(110, BOX.height - 22);
    await app.page.mouse.down();
    await app.page.mouse.up();
    await app.seeColour([0, 0, 255]);
    const bars = () =>
      app.page.evaluate(() =>
        [...document.querySelectorAll('i')].map(
          (bar) => new DOMMatrix(getComputedStyle(bar).transform).a,
        ),
      );
    await until('the last bar has begun, and the others are full', async () => {
      const [first, second, last] = await bars();
      return first === 1 && second === 1 && last > 0.005 && last < 0.5;
    });
  });
}
