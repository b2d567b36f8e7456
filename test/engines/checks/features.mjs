// The opt-in features, the viewer, and the layouts that differ by engine.
import assert from 'node:assert/strict';
import { BOX, QUICK, QUICKER, RGB, WHITES } from '../lab.mjs';
import { until } from '../until.mjs';

/* global lab */

export function checkFeatures(app) {
  app.check('shows nothing darker than the fill round uncropped pictures', async () => {
    await app.play({ slides: WHITES, ...QUICKER, fit: 'blur', kenBurns: true });
    const darkest = await app.sample(1, 10, (seen) => seen.darkest());
    assert.ok(Math.min(...darkest) > 140, `${Math.min(...darkest)}`);
  });

  app.check('keeps a found subject in view', async () => {
    const slides = ['300x900&mark=0.5,0.15,60', '1000x3000&mark=0.5,0.15,200'].map(
      (rest) => `/test/a.jpg?size=${rest}`,
    );
    await app.play({ slides, ...QUICK }, 'focus');
    assert.ok((await app.sample(2, 4, (seen) => seen.mark())).every(Boolean));
  });

  app.check('finds the subject of a huge photograph in a worker', async () => {
    await app.open('client/slideshow-focus');
    await app.page.evaluate((src) => {
      delete globalThis.createImageBitmap;
      lab.findFocus(Object.assign(new Image(), { src })).then((point) => (lab.found = point));
    }, '/test/a.jpg?size=5000x3400&mark=0.8,0.3,500&as=turned-6');
    await until('it has answered', () => app.page.evaluate(() => !!lab.found));
    const { x, y } = await app.page.evaluate(() => lab.found);
    assert.ok(Math.hypot(x - 0.8, y - 0.3) < 0.06, `It gave ${x}, ${y}.`);
  });

  app.check(
    'opens the viewer out of its thumbnail with no gap, and zooms into it sharply',
    async () => {
      await app.open('client/gallery');
      const slide = {
        src: '/test/a.jpg?size=800x600&mark=0.5,0.5,20',
        zoomSrc: '/test/a.jpg?size=4000x3000&mark=0.5,0.5,100',
        thumbnail: '/test/a.jpg?size=200x200',
      };
      await app.page.evaluate((slide) => lab.set({ slides: [slide] }), slide);
      // The thumbnail lies in the upper left, and the white picture's way covers this point of it at first.
      const whiteWidth = (seen) =>
        Array.from({ length: 48 }, (_, at) => seen.at(at / 47, 150 / 270)[0]).filter(
          (red) => red > 250,
        ).length;
      await until('the thumbnail alone is seen', () => Math.abs(whiteWidth(app.frame()) - 10) < 2);
      const openViewer = async () => {
        await app.page.evaluate(() => document.querySelector('main a').click());
        await until('it is open', () =>
          app.page.evaluate(
            () =>
              !!document.querySelector('dialog [data-state=shown]') &&
              !document.querySelector('.dissolve-viewer-stage > img'),
          ),
        );
      };
      const whites = [whiteWidth(app.frame()), ...(await app.watchDuring(openViewer, whiteWidth))];
      assert.ok(Math.min(...whites) > 5 && whites.at(-1) > 2 * whites[0], `${whites}`);

      const [x, y] = await app.page.evaluate(() => {
        for (let press = 0; press < 3; press++)
          document.activeElement.dispatchEvent(
            new KeyboardEvent('keydown', { key: '+', bubbles: true }),
          );
        return [innerWidth, innerHeight].map((length) => Math.round(length / 2));
      });
      const edge = () => app.frame({ x, y, width: 80, height: 1 });
      await until('its edge is sharp', async () => {
        const isIn = await app.page.evaluate(
          () =>
            document.querySelectorAll('dialog picture img').length > 1 &&
            !document.getAnimations().some(({ playState }) => playState === 'running'),
        );
        return isIn && edge().at(0.25, 0)[1] < 20 && edge().at(1, 0)[1] > 235 && edge().blur() <= 4;
      });
      await app.page.evaluate(() => history.back());
      await until('it has closed', () =>
        app.page.evaluate(() => !document.querySelector('dialog')),
      );
      assert.equal(await app.page.evaluate(() => lab.guards), 1);
    },
  );

  app.check('lays a sized image out in one piece, with padding too', async () => {
    await app.open('client/image');
    const style = { padding: '9px' };
    await app.page.evaluate((inputs) => lab.set(inputs), {
      src: RGB[1],
      width: 80,
      height: 40,
      style,
    });
    await until('it is seen', () => app.frame().at(80 / 480, 45 / 270)[1] > 250);
    const widthOf = () => document.querySelector('img').getBoundingClientRect().width;
    assert.equal(await app.page.evaluate(widthOf), 80);
  });

  app.check('shows a photograph that was made smaller upright', async () => {
    const slides = ['/test/a.jpg?size=3200x1800&mark=0.2,0.3,200&as=turned-6'];
    await app.play({ slides }, 'with?with=downscaling');
    await until('its mark is in its place', () => Math.abs(app.frame().mark()?.x - 96) < 2);
    assert.ok((await app.page.evaluate(() => document.querySelector('img').naturalWidth)) < 1000);
  });

  for (const order of ['bounce', 'loop']) {
    app.check(`stops the CSS carousel in alignment on every slide, in ${order} order`, async () => {
      await app.open(`server/carousel-5-${order}`);
      await app.page.evaluate(({ width }) => void (document.body.style.width = `${width}px`), BOX);
      const route = [];
      const wanted = order === 'loop' ? 'rgbrgrgb' : 'rgbrgrbgrg';
      await until(`the colours go ${wanted}`, () => {
        const seen = app.frame();
        const [left, right] = [0, 1].map(
          (x) => 'rgb'[seen.at(x, 0.3).findIndex((value) => value > 249)],
        );
        if (left && left === right && left !== route.at(-1)) route.push(left);
        return route.join('').includes(wanted);
      });
    });
  }
}
