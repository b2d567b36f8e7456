// The checks on what is seen, in Firefox and WebKit. `npm test` has them for Chromium.
// npm run test:engines [-- firefox|webkit]
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { isBlend, isDipOrGlare } from '../../scripts/frames.mjs';
import { serveLab } from '../../e2e/support/server.mjs';
import { ENGINES } from './engines.mjs';
import { openScreen } from './screen.mjs';
import { until } from './until.mjs';

/* global lab */

const BOX = { width: 480, height: 270 };
const RGB = ['ff0000', '00ff00', '0000ff'].map((colour) => `/test/${colour}.jpg`);
const WHITES = ['640x360', '301x907', '1003x211'].map((size) => `/test/white.jpg?size=${size}`);
const QUICKER = { interval: 250, transitionDuration: 200 };
const QUICK = { interval: 300, transitionDuration: 900 };
/** A flash may last a single frame, so the screen is read this often, in ms. */
const HALF_A_FRAME = 8;

for (const [engine, launch] of Object.entries(ENGINES)) {
  if (process.argv[2] && process.argv[2] !== engine) continue;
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

    async function play(inputs, features = 'plus') {
      const style = { width: `${BOX.width}px` };
      await open(`client/slideshow-${features}`);
      await page.evaluate((all) => lab.mount(all), {
        controls: false,
        pauseOnHover: false,
        style,
        ...inputs,
      });
    }

    const played = (count) =>
      until(`${count} transitions have ended`, async () => (await ends()).length >= count);

    /** What `read` finds on the screen while `work` runs. By default, the colour in the middle. */
    async function watchDuring(work, read = (seen) => seen.at(0.5, 0.5)) {
      const samples = [];
      const watch = setInterval(() => samples.push(read(frame())), HALF_A_FRAME);
      await work().finally(() => clearInterval(watch));
      return samples;
    }

    /** The same, between the ends of two transitions. */
    async function sample(from, to, read) {
      await played(from);
      return watchDuring(() => played(to), read);
    }

    async function assertSteadyBrightness() {
      const pixels = await sample(1, 4);
      assert.ok(pixels.filter(isBlend).length > 2, 'No fade was seen.');
      assert.deepEqual(pixels.filter(isDipOrGlare), []);
    }

    before(async () => {
      [site, screen] = [await serveLab(), await openScreen()];
      page = await launch({ ...process.env, DISPLAY: screen.display });
      console.log(page.version);
      await open('client/empty');
      await page.evaluate(() => void (document.body.style.background = '#f0f'));
      await until('the page is on the screen', () => {
        corner = screen.findMagenta();
        return corner && frame().at(1, 1).join() === '255,0,255';
      });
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

    for (const [format, inputs] of [
      ['png', {}],
      ['webp', { kenBurns: true }],
      ['png', { fit: 'contain' }],
      ['png', { template: 'ngSrc' }],
    ]) {
      it(`keeps it between ${format} pictures, with ${JSON.stringify(inputs)}`, async () => {
        await play({ slides: RGB.map((url) => url.replace('jpg', format)), ...QUICK, ...inputs });
        await assertSteadyBrightness();
      });
    }

    async function swapInTurns(preset, transitionDuration) {
      await open('client/swap');
      await page.evaluate(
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
          lab.show().dissolveEnd.subscribe(() => setTimeout(next, 80));
          next();
        },
        [RGB.map((url) => url.replace('jpg', 'png')), preset, transitionDuration, BOX],
      );
    }

    for (const preset of [undefined, 'zoomDissolve', 'blurDissolve', 'wipe']) {
      it(`keeps it in a swap, with ${preset ?? 'a cross dissolve'}`, async () => {
        await swapInTurns(preset, 900);
        await assertSteadyBrightness();
      });
    }

    // A gap at the end of a fade is a race, which is lost about once in fifty times.
    it('leaves no gap in 240 swaps', async () => {
      await swapInTurns(undefined, 150);
      for (let from = 1; from < 240; from += 80) {
        const pixels = await sample(from, from + 80);
        assert.deepEqual(pixels.filter(isDipOrGlare), []);
      }
    });

    for (const transitionDuration of [900, 0]) {
      it(`keeps it from picture to clip to clip to picture, with fades of ${transitionDuration}`, async () => {
        await play({
          slides: [RGB[0], '/test/green.mp4', '/test/blue.webm'],
          ...QUICK,
          transitionDuration,
        });
        const pixels = await sample(1, 4);
        assert.deepEqual(pixels.filter(isDipOrGlare), []);
        assert.deepEqual((await ends()).slice(0, 4), [1, 2, 0, 1]);
      });
    }

    it('shows nothing darker than the fill round uncropped pictures', async () => {
      await play({ slides: WHITES, ...QUICKER, fit: 'blur', kenBurns: true });
      const darkest = await sample(1, 10, (seen) => seen.darkest());
      assert.ok(Math.min(...darkest) > 140, `${Math.min(...darkest)}`);
    });

    it('keeps a found subject in view', async () => {
      const slides = ['300x900&mark=0.5,0.15,60', '1000x3000&mark=0.5,0.15,200'].map(
        (rest) => `/test/a.jpg?size=${rest}`,
      );
      await play({ slides, ...QUICK }, 'focus');
      assert.ok((await sample(2, 4, (seen) => seen.mark())).every(Boolean));
    });

    it('keeps it in the services', async () => {
      await open('client/services');
      await page.evaluate(
        ([slides, times]) => void lab.cross.animate(slides, { staticKlasses: 'fill', ...times }),
        [RGB, QUICK],
      );
      await assertSteadyBrightness();
    });

    for (const [markup, format, transitionDuration] of [
      ['figure', 'jpg', 900],
      ['figure', 'png', 900],
      ['the img itself, moving', 'jpg', 900],
      ['backgrounds', 'jpg', 900],
      ['figure', 'jpg', 0],
    ]) {
      it(`keeps it in a box: ${markup}, ${format}, with fades of ${transitionDuration}`, async () => {
        await open('client/tracks');
        const items = [...RGB, `${RGB[0]}?fault=404`].map((url) => ({
          src: url.replace('jpg', format),
        }));
        await page.evaluate(
          ([markup, options]) => lab.set({ markup, kenBurns: true, show: lab.make(options) }),
          [markup, { items, interval: 400, transitionDuration }],
        );
        if (transitionDuration) return assertSteadyBrightness();
        const pixels = await sample(1, 9);
        assert.ok(new Set(pixels.map(String)).size > 2);
        assert.deepEqual(pixels.filter(isDipOrGlare), []);
      });
    }

    for (const format of ['jpg', 'png']) {
      it(`keeps it in an image, from its placeholder and from ${format} to ${format}`, async () => {
        await open('client/image');
        const show = (url, more) =>
          page.evaluate((inputs) => lab.set(inputs), {
            src: `${url.replace('jpg', format)}?delay=900`,
            ...more,
          });
        const reaches = (channel, level = 252) =>
          until('the picture is there', () => frame().at(0.5, 0.5)[channel] > level);
        await until('the page before has gone', () => frame().at(0.5, 0.5).join() === '0,0,0');
        await show(RGB[1], { ...BOX, placeholder: `${RGB[0]}?size=8x8`, transitionDuration: 900 });
        // Firefox's blur, drawn in software, rounds 255 down to 246.
        await reaches(0, 240);
        const pixels = await watchDuring(async () => {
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
      });
    }

    const seeColour = (colour, tolerance = 12) =>
      until(`the colour is ${colour}`, () =>
        frame()
          .at(0.5, 0.5)
          .every((value, at) => Math.abs(value - colour[at]) <= tolerance),
      );

    /** Drags by each share of the width in turn. `mix` gives the shares of red, green and blue there. */
    async function drag(from, shares, mix) {
      await page.mouse.move(from, 100);
      await page.mouse.down();
      for (const share of shares) {
        await page.mouse.move(from + share * BOX.width, 100);
        await seeColour(mix(share).map((part) => 255 * part));
      }
      await page.mouse.up();
    }

    for (const [name, features] of Object.entries({ slideshow: 'plus', carousel: 'twin' })) {
      const byHand = { slides: RGB, interval: 1e6, transitionDuration: 900 };

      for (const kenBurns of [false, true]) {
        it(`fades with a drag, on and back: a ${name}${kenBurns ? ' with Ken Burns' : ''}`, async () => {
          await play({ ...byHand, kenBurns }, features);
          await seeColour([255, 0, 0]);
          const pixels = await watchDuring(async () => {
            await drag(440, [-0.25, -0.75, -0.5], (share) => [1 + share, -share, 0]);
            await played(1);
            await drag(40, [0.5, 1, 0.075], (share) => [share, 1 - share, 0]);
            await seeColour([0, 255, 0], 2);
          });
          assert.deepEqual(pixels.filter(isDipOrGlare), []);
          assert.deepEqual(await ends(), [1]);
        });
      }

      it(`fades a sequence with a drag: a ${name}`, async () => {
        await play({ ...byHand, effect: 'sequence' }, features);
        await seeColour([255, 0, 0]);
        const mix = (share) => [Math.max(0, 1 + 2 * share), Math.max(0, -1 - 2 * share), 0];
        await drag(440, [-0.25, -0.75, -0.25, -0.75], mix);
        await played(1);
        await seeColour([0, 255, 0], 2);
      });

      it(`keeps the brightness when a step speeds up a fade: a ${name}`, async () => {
        await play({ ...byHand, transitionDuration: 20_000, easing: 'linear' }, features);
        await seeColour([255, 0, 0]);
        const pixels = await watchDuring(async () => {
          await page.evaluate(() => lab.show().next());
          await until('the fade has begun', () => frame().at(0.5, 0.5)[1] > 12);
          await page.evaluate(() => lab.show().next());
          await played(1);
          await until('the second has begun', () => frame().at(0.5, 0.5)[2] > 12);
        });
        assert.ok(
          pixels.some(([red]) => red > 40 && red < 200),
          'The fade snapped.',
        );
        assert.deepEqual(pixels.filter(isDipOrGlare), []);
      });
    }

    it("steers a carousel by a dot, whose bar then grows with the item's time", async () => {
      await play(
        { slides: RGB, indicators: true, interval: 60_000, transitionDuration: 200 },
        'twin',
      );
      await seeColour([255, 0, 0]);
      await page.mouse.move(110, BOX.height - 22);
      await page.mouse.down();
      await page.mouse.up();
      await seeColour([0, 0, 255]);
      const bars = () =>
        page.evaluate(() =>
          [...document.querySelectorAll('i')].map(
            (bar) => new DOMMatrix(getComputedStyle(bar).transform).a,
          ),
        );
      await until('the last bar has begun, and the others are full', async () => {
        const [first, second, last] = await bars();
        return first === 1 && second === 1 && last > 0.005 && last < 0.5;
      });
    });

    it('passes over a broken picture', async () => {
      await play({
        slides: [RGB[0], `${RGB[1]}?fault=404`, `${RGB[1]}?fault=text`, RGB[2]],
        ...QUICK,
      });
      await assertSteadyBrightness();
      assert.deepEqual((await ends()).slice(0, 4), [3, 0, 3, 0]);
    });

    async function assertAlwaysWhite() {
      const darkest = await sample(1, 40, (seen) => seen.darkest());
      assert.ok(darkest.length > 100);
      assert.deepEqual(
        darkest.filter((value) => value < 250),
        [],
      );
    }

    for (const kenBurns of [true, { direction: 'bottom-right' }, { direction: 'left', zoom: 1 }]) {
      it(`covers the box with the move ${JSON.stringify(kenBurns)}`, async () => {
        await play({ slides: WHITES, ...QUICKER, kenBurns });
        await assertAlwaysWhite();
      });
    }

    it('shows the picture while its move stands at its very start', async () => {
      await play({ slides: RGB, ...QUICK, kenBurns: { easing: 'steps(1)', duration: 1e6 } });
      await assertSteadyBrightness();
    });

    it('covers the box with a move in a slideshow of two', async () => {
      await play({ slides: WHITES.slice(0, 2), ...QUICKER, kenBurns: true });
      await assertAlwaysWhite();
    });

    it('cuts to a moving picture that may not be opaque without a gap', async () => {
      const slides = WHITES.map((url) => url.replace('jpg', 'webp'));
      await play({ slides, interval: 150, transitionDuration: 0, kenBurns: true });
      await assertAlwaysWhite();
    });

    for (const effect of ['cross', 'sequence', 'slide']) {
      it(`cuts to a moving picture without a gap, with the effect ${effect}`, async () => {
        await play({
          slides: WHITES,
          interval: 150,
          transitionDuration: 0,
          effect,
          kenBurns: true,
        });
        await assertAlwaysWhite();
      });
    }

    for (const [change, transitionDuration] of Object.entries({ fade: 200, cut: 0 })) {
      it(`covers the box with a move on the services' tracks, through a ${change}`, async () => {
        await open('client/services');
        await page.evaluate(
          ([slides, times]) => {
            lab.move.set(true);
            lab.cross.animate(slides, { staticKlasses: 'fill', ...times });
          },
          [WHITES, { ...QUICKER, transitionDuration }],
        );
        await assertAlwaysWhite();
      });
    }

    it('moves in steps finer than a pixel in the second cycle', async () => {
      const slides = [1, 2].map((number) => `/test/${number}.jpg?mark=0.3,0.5`);
      const kenBurns = { from: { zoom: 1.2 }, to: { x: 0.51, zoom: 1.2 } };
      await play({ slides, interval: 4000, transitionDuration: 0, kenBurns });
      const places = await sample(2, 3, (seen) => seen.mark().x);
      const distance = Math.max(...places) - Math.min(...places);
      const stops = new Set(places.map((place) => place.toFixed(1))).size;
      assert.ok(distance > 2 && stops > 3.5 * distance, `${stops} stops in ${distance} px`);
    });

    it('finds the subject of a huge photograph in a worker', async () => {
      await open('client/slideshow-focus');
      await page.evaluate((src) => {
        delete globalThis.createImageBitmap;
        lab.findFocus(Object.assign(new Image(), { src })).then((point) => (lab.found = point));
      }, '/test/a.jpg?size=5000x3400&mark=0.8,0.3,500&as=turned-6');
      await until('it has answered', () => page.evaluate(() => !!lab.found));
      const { x, y } = await page.evaluate(() => lab.found);
      assert.ok(Math.hypot(x - 0.8, y - 0.3) < 0.06, `It gave ${x}, ${y}.`);
    });

    it('opens the viewer out of its thumbnail with no gap, and zooms into it sharply', async () => {
      await open('client/gallery');
      const slide = {
        src: '/test/a.jpg?size=800x600&mark=0.5,0.5,20',
        zoomSrc: '/test/a.jpg?size=4000x3000&mark=0.5,0.5,100',
        thumbnail: '/test/a.jpg?size=200x200',
      };
      await page.evaluate((slide) => lab.set({ slides: [slide] }), slide);
      // The thumbnail lies in the upper left, and the white picture's way covers this point of it at first.
      const whiteWidth = (seen) =>
        Array.from({ length: 48 }, (_, at) => seen.at(at / 47, 150 / 270)[0]).filter(
          (red) => red > 250,
        ).length;
      await until('the thumbnail alone is seen', () => Math.abs(whiteWidth(frame()) - 10) < 2);
      const openViewer = async () => {
        await page.evaluate(() => document.querySelector('main a').click());
        await until('it is open', () =>
          page.evaluate(
            () =>
              !!document.querySelector('dialog [data-state=shown]') &&
              !document.querySelector('.dissolve-viewer-stage > img'),
          ),
        );
      };
      const whites = [whiteWidth(frame()), ...(await watchDuring(openViewer, whiteWidth))];
      assert.ok(Math.min(...whites) > 5 && whites.at(-1) > 2 * whites[0], `${whites}`);

      const [x, y] = await page.evaluate(() => {
        for (let press = 0; press < 3; press++)
          document.activeElement.dispatchEvent(
            new KeyboardEvent('keydown', { key: '+', bubbles: true }),
          );
        return [innerWidth, innerHeight].map((length) => Math.round(length / 2));
      });
      const edge = () =>
        screen.frame({ left: corner.left + x, top: corner.top + y, width: 80, height: 1 });
      await until('its edge is sharp', async () => {
        const isIn = await page.evaluate(
          () =>
            document.querySelectorAll('dialog picture img').length > 1 &&
            !document.getAnimations().some(({ playState }) => playState === 'running'),
        );
        return isIn && edge().at(0.25, 0)[1] < 20 && edge().at(1, 0)[1] > 235 && edge().blur() <= 4;
      });
      await page.evaluate(() => history.back());
      await until('it has closed', () => page.evaluate(() => !document.querySelector('dialog')));
      assert.equal(await page.evaluate(() => lab.guards), 1);
    });

    it('lays a sized image out in one piece, with padding too', async () => {
      await open('client/image');
      const style = { padding: '9px' };
      await page.evaluate((inputs) => lab.set(inputs), {
        src: RGB[1],
        width: 80,
        height: 40,
        style,
      });
      await until('it is seen', () => frame().at(80 / 480, 45 / 270)[1] > 250);
      const widthOf = () => document.querySelector('img').getBoundingClientRect().width;
      assert.equal(await page.evaluate(widthOf), 80);
    });

    it('shows a photograph that was made smaller upright', async () => {
      const slides = ['/test/a.jpg?size=3200x1800&mark=0.2,0.3,200&as=turned-6'];
      await play({ slides }, 'with?with=downscaling');
      await until('its mark is in its place', () => Math.abs(frame().mark()?.x - 96) < 2);
      assert.ok((await page.evaluate(() => document.querySelector('img').naturalWidth)) < 1000);
    });

    for (const order of ['bounce', 'loop']) {
      it(`stops the CSS carousel in alignment on every slide, in ${order} order`, async () => {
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
