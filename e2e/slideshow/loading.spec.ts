import { serve } from '../../scripts/serve.mjs';
import {
  BLUE,
  BY_HAND,
  expect,
  expectColour,
  expectSteadyBrightness,
  GREEN,
  QUICK,
  record,
  RED,
  RGB,
  SHOWN,
  test,
} from '../support/lab';
import { keptBy } from '../support/memory.mjs';

const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><path d="M0 0h1v1H0z" fill="#fff"/></svg>';
const FAST = { interval: 50, transitionDuration: 50 };

test('odd names, data and blob URLs, SVG and other origins all show', async ({ app, page }) => {
  const other = await serve((_, response) =>
    response.writeHead(200, { 'content-type': 'image/svg+xml' }).end(SVG),
  );
  await app.mount();
  const blob = await page.evaluate(
    (svg) => URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' })),
    SVG,
  );
  const names = ['images (1).jpg', 'caf%C3%A9%20%232.JPG', "it's.png", 'plain.svg'];
  const slides = [
    ...names.map((name) => `/test/${name}`),
    `data:image/svg+xml,${encodeURIComponent(SVG)}`,
    blob,
    `${other.origin}/a.svg`,
  ];
  await app.show({ slides, interval: 1e6, transitionDuration: 0 });
  for (const index of slides.keys()) {
    await app.call('goTo', index);
    await app.expectIndex(index);
    expectColour((await app.frame()).at(0.5, 0.4), [255, 255, 255]);
  }
  other.close();
});

test('of 1,000 slides, two are fetched, the second after the first, into at most 40 elements', async ({
  app,
  page,
}) => {
  await app.mount();
  const slides = Array.from({ length: 1000 }, (_, index) => `${RED}?delay=200&n=${index}`);
  await app.show({ slides, ...BY_HAND });
  const fetched = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .filter(({ name }) => name.includes('/test/'))
        .map((entry) => entry.toJSON()),
    );
  await expect.poll(fetched).toHaveLength(2);
  await app.painted(30);
  const [first, second, ...more] = await fetched();
  expect(second.startTime).toBeGreaterThanOrEqual(first.responseEnd);
  expect(more).toEqual([]);
  expect(await page.locator('dissolve-slideshow *').count()).toBeLessThan(40);

  await app.set({ indicators: true, kenBurns: true });
  expect(await page.locator('dissolve-slideshow *').count()).toBeLessThan(40);
});

test('a late picture is waited for and a missing one passed over, with no bad frame', async ({
  app,
  page,
}) => {
  await app.show({ slides: [RED, `${GREEN}?delay=2500`, `${RED}?fault=404`, BLUE], ...QUICK });
  expectSteadyBrightness(await record(page, () => app.until('dissolveEnd', 3)));
  expect(await app.route(3)).toEqual([1, 3, 0]);
  expect((await app.events('dissolveStart'))[0].time).toBeGreaterThan(2500);
});

for (const [fault, reason] of [
  ['404', 'error'],
  ['text', 'error'],
  ['hang', 'timeout'],
]) {
  test(`a picture with the fault "${fault}" is reported, passed over and tried again`, async ({
    app,
  }) => {
    const slide = `${GREEN}?fault=${fault}`;
    await app.show({ slides: [RED, slide, BLUE], ...FAST, loadTimeout: 1500 });
    expect(await app.until('slideError', 2)).toMatchObject(
      [0, 1].map(() => ({ index: 1, slide, reason })),
    );
    expect(await app.route(3)).toEqual([2, 0, 2]);
  });
}

test('pictures that never answer do not use up the connections', async ({ app, page }) => {
  const hanging = Array.from({ length: 8 }, (_, index) => `${GREEN}?fault=hang&n=${index}`);
  await app.show({ slides: [RED, ...hanging, BLUE], ...BY_HAND });
  for (let index = 2; index <= 8; index++) {
    const requested = page.waitForRequest((request) => request.url().endsWith(`n=${index - 1}`));
    await app.call('goTo', index);
    await requested;
  }
  await app.call('goTo', 9);
  expect(await app.route(1)).toEqual([9]);
});

test('a picture that is given up while it loads is not kept in memory', async ({ app, page }) => {
  const nodes = async () => (await keptBy(page)).nodes;
  await app.mount();
  const before = await nodes();
  for (let round = 0; round < 10; round++) {
    const src = `${RED}?fault=hang&n=${round}`;
    const requested = page.waitForRequest((request) => request.url().endsWith(src));
    await app.mount({ slides: [round % 2 ? src : { src: RED, sources: [{ srcset: src }] }] });
    await requested;
    await app.mount();
  }
  await expect.poll(nodes).toBeLessThan(before + 20);
});

for (const [name, features, inputs] of [
  ['pictures', ['video'], { kenBurns: true, indicators: true }],
  ['features', ['video', 'fill', 'placeholders'], { fit: 'blur', zoomable: true }],
  ['a template', ['video'], { template: 'ngSrc' }],
] as const) {
  test(`slides that have left are not kept in memory while it plays on: ${name}`, async ({
    app,
    page,
  }) => {
    await app.openWith(...features);
    await app.show({ slides: [RED, GREEN, BLUE], interval: 0, transitionDuration: 10, ...inputs });
    const nodes = async () => (await keptBy(page)).nodes;
    await app.route(3);
    const before = await nodes();
    await app.route(33);
    await expect.poll(nodes).toBeLessThan(before + 60);
  });
}

test('a slide whose larger source is given up while it loads is not kept in memory', async ({
  app,
  page,
}) => {
  const slides = [RED, GREEN, BLUE].map((src) => ({ src, zoomSrc: `${src}?fault=hang` }));
  await app.openWith('video');
  await app.show({ slides, ...BY_HAND, transitionDuration: 10, zoomable: true });
  await app.expectSeen([255, 0, 0]);
  const requested = page.waitForRequest(/fault=hang/);
  await page.evaluate(() => {
    lab.left = new WeakRef(lab.show().currentPicture());
    lab.zoom().zoomTo(2);
  });
  await requested;
  await app.call('next');
  await app.set({ interval: 0, paused: false, pauseOnHover: false });
  await app.route(5);
  await expect
    .poll(() => keptBy(page).then(() => page.evaluate(() => !lab.left.deref())))
    .toBe(true);
});

test('a broken slide is passed over in the direction of travel, the first one too', async ({
  app,
}) => {
  await app.show({ slides: [`${RED}?fault=404`, GREEN, BLUE], ...BY_HAND });
  await app.expectIndex(1);
  await app.call('previous');
  expect(await app.route(1)).toEqual([2]);
});

test('when every picture fails it backs off, and it recovers by itself', async ({ app, page }) => {
  let requests = 0;
  await page.clock.install();
  await page.route('**/test/*', (route) => (requests++, route.abort()));
  await app.mount({ slides: RGB, interval: 0, transitionDuration: 0 });
  await app.until('slideError', 3);
  for (let second = 0; second < 60; second++) await page.clock.runFor(1000);
  expect(requests).toBeLessThan(30);

  await page.unroute('**/test/*');
  await app.until('dissolveEnd', 3);
});

test('going to a slow slide keeps the present one until it has loaded', async ({ app, page }) => {
  await app.show({
    slides: [RED, GREEN, `${BLUE}?delay=1000`],
    ...BY_HAND,
    transitionDuration: 500,
  });
  await app.call('goTo', 2);
  expectSteadyBrightness(await record(page, () => app.until('dissolveEnd')));
  await app.expectIndex(2);
});

test('an ngSrc picture in a template is waited for', async ({ app, page }) => {
  await app.show({ slides: [RED, `${GREEN}?delay=1500`, BLUE], template: 'ngSrc', ...QUICK });
  expectSteadyBrightness(await record(page, () => app.until('dissolveEnd', 2)));
  expect(await app.route(2)).toEqual([1, 2]);
});

test('sources, srcset and sizes pick the picture, and nothing else is fetched', async ({
  app,
  page,
}) => {
  const requests: string[] = [];
  await app.mount();
  page.on('request', (request) => requests.push(new URL(request.url()).pathname));
  await app.show({
    slides: [
      {
        src: RED,
        sources: [
          { media: '(max-width: 300px)', srcset: RED },
          { media: '(max-width: 700px)', srcset: GREEN },
        ],
      },
      { src: RED, srcset: `${BLUE} 100w, ${RED} 2000w`, sizes: '100px' },
    ],
    ...BY_HAND,
  });
  expectColour((await app.frame()).at(0.5, 0.4), [0, 255, 0]);
  await app.call('next');
  await app.until('dissolveEnd');
  expectColour((await app.frame()).at(0.5, 0.4), [0, 0, 255]);
  expect([...new Set(requests)]).toEqual([GREEN, BLUE]);
});

test('captions, alt texts and labels stay text', async ({ app, page }) => {
  const text = `<img src=x onerror="lab.ran=1"> "it's" &amp; {{ 1 + 1 }}`;
  await app.show({ slides: [{ src: RED, alt: text, caption: text }], label: text });
  await expect(page.locator('.dissolve-caption')).toHaveText(text);
  await expect(page.getByRole('region', { name: text }).getByRole('img')).toHaveAccessibleName(
    text,
  );
  await expect(page.locator(`${SHOWN} img`)).toHaveCount(1);
});
