import {
  ALSO_WITH_ZONE,
  BLUE,
  countMetric,
  expect,
  expectColour,
  expectSteadyBrightness,
  GREEN,
  holdScripts,
  record,
  RED,
  RGB,
  test,
} from '../support/lab';
import { keptBy } from '../support/memory.mjs';

const VIEWS = 'dissolve-swap .dissolve-layer';
const SLOW = { transitionDuration: 1e5, easing: 'linear' };

async function start(app, inputs, path = 'client/swap') {
  await app.open(path);
  await app.set(inputs);
  if (inputs.value === RED) await app.expectSeen([255, 0, 0]);
  await app.painted();
}

async function change(app, value, until = 'dissolveEnd') {
  const count = (await app.events(until)).length;
  await app.set({ value });
  await app.until(until, count + 1);
}

const boxOf = (page, selector) => page.locator(selector).boundingBox();

test.describe('with and without zone.js', ALSO_WITH_ZONE, () => {
  test('pictures keep their brightness on any backdrop, under a strict CSP', async ({
    app,
    page,
  }) => {
    await start(
      app,
      { kind: 'picture', value: RED, style: { background: '#888' } },
      'client/swap?csp',
    );
    const frames = await record(page, async () => {
      for (const value of [`${GREEN}?delay=300`, BLUE, RED]) await change(app, value);
    });
    expectSteadyBrightness(frames);
    expect((await app.events())[0]).toEqual({
      type: 'dissolveStart',
      from: RED,
      to: `${GREEN}?delay=300`,
    });
  });

  test("a server's first value stays through hydration, inside a paragraph", async ({
    app,
    page,
  }) => {
    const release = await holdScripts(page);
    await page.goto(`/${app.build}/server/swap`, { waitUntil: 'commit' });
    await expect(page.locator('p b')).toBeVisible();
    const first = await page.locator('b').elementHandle();
    release();
    await page.waitForFunction(() => (globalThis as any).lab?.stable);
    expect(await first!.isVisible()).toBe(true);
    await page.evaluate(() => lab.title.set('Second'));
    expect(await app.until('dissolveEnd')).toMatchObject([{ from: 'First', to: 'Second' }]);
    await expect(page.locator('p')).toHaveText('Now playing: Second');
  });
});

test('rapid changes never flash, and end on the last value', async ({ app, page }) => {
  await start(app, { kind: 'picture', value: RED });
  const frames = await record(page, async () => {
    await page.evaluate(async (urls) => {
      for (let turn = 1; turn <= 40; turn++) {
        lab.set({ value: `${urls[turn % 3]}?delay=${(turn * 37) % 90}` });
        await new Promise((resolve) => setTimeout(resolve, (turn * 53) % 130));
      }
    }, RGB);
    await expect
      .poll(async () => (await app.events('dissolveEnd')).at(-1)?.to)
      .toBe(`${GREEN}?delay=40`);
  });
  expectSteadyBrightness(frames);
  await expect(page.locator(VIEWS)).toHaveCount(1);
});

for (const fault of ['hang', '404']) {
  test(`a view whose picture has the fault "${fault}" comes in all the same`, async ({
    app,
    page,
  }) => {
    await start(app, { kind: 'picture', value: RED, loadTimeout: 1500 });
    await app.set({ value: `${GREEN}?fault=${fault}&delay=1000` });
    expect(await app.call('pending')).toBe(true);
    await expect(page.locator('dissolve-swap')).toHaveAttribute('data-pending');
    await app.until('dissolveEnd');
    await expect(page.locator('dissolve-swap')).not.toHaveAttribute('data-pending');
  });
}

test('the box animates its size, unless the app has set its size or motion is reduced', async ({
  app,
  page,
}) => {
  const tile = (height) => ({ height: `${height}px`, background: 'red' });
  const heightAt = async (share) => (
    await app.frameAt(share),
    Math.round((await boxOf(page, 'dissolve-swap')).height)
  );
  await start(app, { kind: 'box', value: tile(100), ...SLOW });
  await change(app, tile(300), 'dissolveStart');
  expect([await heightAt(0), await heightAt(0.5)]).toEqual([100, 200]);
  expectColour((await app.frame()).at(0.9, 0.7), [0, 0, 0]);

  await start(app, { kind: 'box', value: tile(100), style: { height: '150px' }, ...SLOW });
  await change(app, tile(300), 'dissolveStart');
  expect(await heightAt(0.9)).toBe(150);

  await page.emulateMedia({ reducedMotion: 'reduce' });
  await start(app, { kind: 'box', value: tile(100), ...SLOW });
  await change(app, tile(300));
  expect(await heightAt(0)).toBe(300);
});

test('inline, it stays on the baseline and on one line as its width animates', async ({
  app,
  page,
}) => {
  await start(app, { kind: 'text', inline: true, value: 'Few words', ...SLOW });
  for (const value of ['Quite a few more words than that', 'Two words', null, 'Back again']) {
    const from = (await boxOf(page, '#after')).x;
    await change(app, value, 'dissolveStart');
    await app.frameAt(0.5);
    const [line, halfway] = [await boxOf(page, '#before'), (await boxOf(page, '#after')).x];
    for (const word of await page.locator('b').all()) {
      expect(await word.boundingBox()).toMatchObject({ y: line.y, height: line.height });
    }
    await page.evaluate(() => document.getAnimations().forEach((animation) => animation.finish()));
    await expect(page.locator(VIEWS)).toHaveCount(1);
    expect(halfway).toBeCloseTo((from + (await boxOf(page, '#after')).x) / 2, 0);
  }
});

test('the leaving view keeps its value, and gives up the focus and the clicks', async ({
  app,
  page,
}) => {
  await start(app, { kind: 'box', value: { background: 'red' }, ...SLOW });
  await page.locator('a').focus();
  await change(app, { background: 'lime' }, 'dissolveStart');
  await expect(page.locator('dissolve-swap')).toBeFocused();
  await expect(page.locator('[inert] a')).toHaveCSS('background-color', 'rgb(255, 0, 0)');
});

test('nothing is left after a fade, or after it is destroyed in the middle of a fade', async ({
  app,
  page,
}) => {
  await app.countTimers();
  await app.open('client/swap');
  await expect(page.locator('lab-swap')).toBeAttached();
  const before = await keptBy(page);
  await app.set({ kind: 'picture', value: RED });
  await change(app, GREEN);
  await expect(page.locator(VIEWS)).toHaveCount(1);
  await expect.poll(async () => [await app.timers(), await app.running()]).toEqual([0, 0]);

  await app.set(SLOW);
  await change(app, BLUE, 'dissolveStart');
  await app.set({ value: `${RED}?fault=hang` });
  await page.evaluate(() => lab.leave());
  await expect.poll(async () => [await app.timers(), await app.running()]).toEqual([0, 0]);
  await expect
    .poll(async () => (await keptBy(page)).listeners)
    .toBeLessThanOrEqual(before.listeners);
  expect(await app.events('dissolveEnd')).toHaveLength(2);
});

for (const icons of [false, true]) {
  test(`100 of 1,000 change at once without a layout for each (${icons ? 'with pictures' : 'text'})`, async ({
    app,
    page,
  }) => {
    const rows = (more) => Array.from({ length: 1000 }, (_, at) => (at < 100 ? `${more}` : ''));
    await start(app, { rows: rows(1), icons });
    await page.evaluate(() => {
      const { get } = Object.getOwnPropertyDescriptor(Animation.prototype, 'playState')!;
      const [read, animate] = [getComputedStyle, Element.prototype.animate];
      let written = false;
      lab.forced = 0;
      Element.prototype.animate = function (...args: [any, any]) {
        const animation = animate.apply(this, args);
        written = get!.call(animation) === 'running';
        return animation;
      };
      window.getComputedStyle = (element) => (
        (lab.forced += +written),
        (written = false),
        read(element)
      );
    });
    await app.set({ rows: rows(1000) });
    await app.until('dissolveEnd', 100);
    expect(await page.evaluate(() => lab.forced)).toBeLessThan(10);
  });
}

test('the end of a fade causes one layout', async ({ app, page }) => {
  await start(app, { kind: 'text', value: 'One', ...SLOW });
  await change(app, 'Two', 'dissolveStart');
  await app.frameAt(0.5);
  const layouts = await countMetric(page, 'LayoutCount');
  await page.evaluate(async () => {
    document.getAnimations().forEach((animation) => animation.finish());
    // As if a frame came before Angular removes the old view, as it does on a busy page.
    const left = document.querySelector('[data-state=leaving]')!;
    const remove = left.remove;
    left.remove = () => (document.body.offsetWidth, remove.call(left));
  });
  await expect(page.locator(VIEWS)).toHaveCount(1);
  await app.painted();
  expect(await layouts()).toBe(1);
});

test("a layered class wins, and a parent's slow exit leaves the view as it was", async ({
  app,
  page,
}) => {
  await app.open('client/swap');
  await page.evaluate(() => {
    const textContent =
      '@layer a { .hidden { display: none } } .exit { animation: exit 1000s } @keyframes exit { to { color: red } }';
    document.head.prepend(Object.assign(document.createElement('style'), { textContent }));
  });
  await app.set({ kind: 'picture', value: RED, class: 'hidden', exit: 'exit' });
  await expect(page.locator('dissolve-swap')).toHaveCSS('display', 'none');
  await app.set({ class: '' });
  await app.expectSeen([255, 0, 0]);
  await app.set({ kind: undefined });
  await expect(page.locator('.exit')).toBeAttached();
  expectColour((await app.frame()).at(0.5, 0.4), [255, 0, 0]);
});
