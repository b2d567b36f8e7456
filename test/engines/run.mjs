// The checks on what is seen, in Firefox and WebKit. `npm test` has them for Chromium.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { isBlend, sum } from '../../e2e/support/frames.mjs';
import { serveLab } from '../../e2e/support/server.mjs';
import { ENGINES } from './engines.mjs';
import { openScreen } from './screen.mjs';
import { until } from './until.mjs';

/* global lab */

const BOX = { width: 480, height: 270 };
const RGB = ['ff0000', '00ff00', '0000ff'].map((colour) => `/test/${colour}.jpg`);
const QUICK = { interval: 300, transitionDuration: 900 };

for (const [engine, launch] of Object.entries(ENGINES)) {
  describe(engine, () => {
    let site, screen, page, corner;
    const frame = () => screen.frame({ ...corner, ...BOX });
    const ends = () =>
      page.evaluate(() =>
        lab.events.filter(({ type }) => type === 'dissolveEnd').map(({ to }) => to),
      );

    async function open(path) {
      await page.goto(`${site.origin}/lab/${path}`);
      await until('the lab is ready', () => page.evaluate(() => globalThis.lab?.stable));
    }

    async function play(inputs) {
      const style = { width: `${BOX.width}px` };
      await open('client/slideshow');
      await page.evaluate((all) => lab.mount(all), {
        controls: false,
        pauseOnHover: false,
        style,
        ...inputs,
      });
    }

    /** What `read` finds on the screen between the ends of two transitions. */
    async function sample(from, to, read) {
      const samples = [];
      await until('it has played', async () => {
        const count = (await ends()).length;
        if (count >= from && count < to) samples.push(read(frame()));
        return count >= to;
      });
      return samples;
    }

    async function assertSteadyBrightness() {
      const pixels = await sample(1, 4, (seen) => seen.at(0.5, 0.5));
      assert.ok(pixels.filter(isBlend).length > 2, 'No fade was seen.');
      assert.deepEqual(
        pixels.filter((pixel) => Math.abs(sum(pixel) - 255) > 6),
        [],
      );
    }

    before(async () => {
      [site, screen] = [await serveLab(), await openScreen()];
      page = await launch({ ...process.env, DISPLAY: screen.display });
      console.log(page.version);
      await open('client/empty');
      await page.evaluate(() => void (document.body.style.background = '#f0f'));
      corner = await until('the page is on the screen', screen.findMagenta);
    });

    after(async () => {
      await page?.close();
      await screen?.close();
      site?.close();
    });

    it('keeps the brightness of a cross dissolve between JPEGs', async () => {
      await play({ slides: RGB, ...QUICK });
      await assertSteadyBrightness();
    });

    // WebKit cannot add animated layers up, so there a PNG has to be marked as opaque.
    it('keeps it between PNGs', async () => {
      const slides = RGB.map((url) => ({
        src: url.replace('jpg', 'png'),
        opaque: engine === 'webkit' && !process.env.ADD,
      }));
      await play({ slides, ...QUICK });
      await assertSteadyBrightness();
    });

    it('keeps it in the services', async () => {
      await open('client/services');
      await page.evaluate(
        ([slides, times]) => void lab.cross.animate(slides, { staticKlasses: 'fill', ...times }),
        [RGB, QUICK],
      );
      await assertSteadyBrightness();
    });

    it('passes over a broken picture', async () => {
      await play({
        slides: [RGB[0], `${RGB[1]}?fault=404`, `${RGB[1]}?fault=text`, RGB[2]],
        ...QUICK,
      });
      await assertSteadyBrightness();
      assert.deepEqual((await ends()).slice(0, 4), [3, 0, 3, 0]);
    });

    for (const kenBurns of [true, { direction: 'bottom-right' }, { direction: 'left', zoom: 1 }]) {
      it(`covers the box with the move ${JSON.stringify(kenBurns)}`, async () => {
        const slides = ['640x360', '301x907', '1003x211'].map(
          (size) => `/test/white.jpg?size=${size}`,
        );
        await play({ slides, ...QUICK, kenBurns });
        const darkest = await sample(1, 4, (seen) => seen.darkest());
        assert.ok(
          darkest.length > 5 && Math.min(...darkest) >= 250,
          `Darkest: ${Math.min(...darkest)}`,
        );
      });
    }

    it('moves in steps finer than a pixel on the second lap', async () => {
      const slides = [1, 2].map((number) => `/test/${number}.jpg?mark=0.3,0.5`);
      const kenBurns = { from: { zoom: 1.1 }, to: { zoom: 1.14 } };
      await play({ slides, interval: 4000, transitionDuration: 0, kenBurns });
      const places = (await sample(2, 3, (seen) => seen.mark().x)).slice(3, -3);
      const steps = places.slice(1).map((place, at) => Math.abs(place - places[at]));
      assert.ok(places[0] - places.at(-1) > 2, 'It did not move.');
      assert.ok(Math.max(...steps) < 0.45, `Steps in px: ${steps.map((step) => step.toFixed(2))}`);
    });

    for (const order of ['bounce', 'loop']) {
      it(`rests the CSS carousel squarely on every slide, in ${order} order`, async () => {
        await open(`server/carousel-5-${order}`);
        await page.evaluate(({ width }) => void (document.body.style.width = `${width}px`), BOX);
        const route = [];
        const wanted = order === 'loop' ? 'rgbrgrgb' : 'rgbrgrbgrg';
        await until(`the colours go ${wanted}`, () => {
          const seen = frame();
          const [left, right] = [0, 1].map(
            (x) => 'rgb'[seen.at(x, 0.3).findIndex((value) => value > 249)],
          );
          if (left && left === right && left !== route.at(-1)) route.push(left);
          return route.join('').includes(wanted);
        });
      });
    }
  });
}
