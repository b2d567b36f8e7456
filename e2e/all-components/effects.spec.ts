import { expect, expectColour, GREEN, record, RED, RGB, test } from '../support/lab';

const SLOW = { transitionDuration: 1e5, easing: 'linear' };

/** Starts a slow transition between two pictures in either component. */
async function between(app, component, [first, second], effect: string, timing = SLOW) {
  const style = { height: '360px' };
  if (component === 'swap') {
    await app.open('client/swap');
    await app.page.addStyleTag({
      content: 'img { height: 360px !important } span[id] { display: none }',
    });
    await app.set({ kind: 'picture', value: first, style, ...timing });
    await app.page.waitForFunction(() => document.querySelector('img')!.complete);
  } else {
    await app.open('client/slideshow');
    await app.show({ slides: [first, second], interval: 1e6, controls: false, style, ...timing });
  }
  await app.page.evaluate(`lab.set({ effect: ${effect} })`);
  await (component === 'swap' ? app.set({ value: second }) : app.call('next'));
  await app.until('dissolveStart');
}

for (const component of ['slideshow', 'swap']) {
  for (const preset of ['zoomDissolve()', 'blurDissolve()', 'wipe()']) {
    test(`${preset} never shows the backdrop, in a ${component}`, async ({ app }) => {
      for (const format of ['jpg', 'png']) {
        await between(
          app,
          component,
          [`/test/a.${format}`, `/test/b.${format}`],
          `lab.presets.${preset}`,
        );
        for (const share of [0.1, 0.5, 0.9])
          expect((await app.frameAt(share)).darkest()).toBeGreaterThanOrEqual(250);
      }
    });
  }

  test(`with no leave the old picture stays opaque beneath the new, in a ${component}`, async ({
    app,
    page,
  }) => {
    await between(
      app,
      component,
      [RED, GREEN],
      "{ enter: [{ translate: '0 -100%' }, { translate: '0 0' }] }",
    );
    await page.evaluate(() =>
      document.getAnimations().forEach((a) => (a.pause(), (a.currentTime = 9e4))),
    );
    await app.expectSeen([0, 255, 0], [0.5, 0.85]);
    await app.expectSeen([255, 0, 0], [0.5, 0.95]);
  });

  test(`reduced motion makes any effect a short fade, in a ${component}`, async ({ app, page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.addInitScript(() => {
      const { animate } = Element.prototype;
      Element.prototype.animate = function (frames: any, timing: any) {
        ((globalThis as any).played ??= []).push([
          Object.keys(frames[0] ?? frames),
          timing.duration,
        ]);
        return animate.call(this, frames, timing);
      };
    });
    await between(app, component, [RED, GREEN], 'lab.presets.wipe()');
    await app.until('dissolveEnd');
    const played = await page.evaluate(() => (globalThis as any).played);
    expect(new Set(played.map(String))).toEqual(new Set(['opacity,200']));
  });
}

for (const [direction, behind, ahead] of [
  ['left', [0.9, 0.5], [0.1, 0.5]],
  ['right', [0.1, 0.5], [0.9, 0.5]],
  ['up', [0.5, 0.9], [0.5, 0.1]],
  ['down', [0.5, 0.1], [0.5, 0.9]],
] as const) {
  test(`a wipe's soft edge travels ${direction}`, async ({ app }) => {
    await between(app, 'slideshow', [RED, GREEN], `lab.presets.wipe('${direction}')`);
    const frame = await app.frameAt(0.5);
    expectColour(frame.at(...behind), [0, 255, 0]);
    expectColour(frame.at(0.5, 0.5), [128, 128, 0]);
    expectColour(frame.at(...ahead), [255, 0, 0]);
  });
}

test('malformed keyframes are refused, and the slideshow goes on', async ({ app }) => {
  await app.show({ slides: RGB, interval: 100, transitionDuration: 100 });
  for (const enter of [
    undefined,
    [],
    [1, 2],
    [{ opacty: 0 }],
    [{ opacity: 0, offset: 2 }],
    [{ opacity: 0, easing: 'x' }],
  ]) {
    await expect(app.set({ effect: { enter } })).rejects.toThrow(
      'effect.enter must be keyframes such as',
    );
  }
  await app.until('dissolveEnd', (await app.events('dissolveEnd')).length + 2);
});

for (const component of ['slideshow', 'swap']) {
  test(`blurDissolve keeps white white in every frame as it plays, in a ${component}`, async ({
    app,
    page,
  }) => {
    const timing = { transitionDuration: 700, easing: 'ease-in-out' };
    await between(
      app,
      component,
      ['/test/a.png', '/test/b.png'],
      'lab.presets.blurDissolve()',
      timing,
    );
    const frames = await record(page, () => app.until('dissolveEnd'));
    expect(Math.min(...frames.map((frame) => frame.at(0.5, 0.5)[0]))).toBeGreaterThanOrEqual(250);
    expect(Math.min(...frames.map((frame) => frame.darkest()))).toBeGreaterThanOrEqual(245);
  });
}

for (const [name, effect, share] of [
  ['a blur', 'lab.presets.blurDissolve()', 0.995],
  ['a mask', '{ enter: lab.presets.wipe().enter }', 0.8],
] as const) {
  test(`the old picture stays beneath ${name} that a busy page holds up`, async ({ app, page }) => {
    await between(app, 'slideshow', ['/test/a.png', '/test/b.png'], effect);
    const frames = await record(page, async () => {
      // The main thread draws one frame near the end, and no other until long after that.
      await page.evaluate(async (share) => {
        for (const animation of document.getAnimations()) {
          if (animation.playState !== 'running') continue;
          animation.currentTime = share * 1e5;
          animation.playbackRate = ((1 - share) * 1e5) / 1500;
        }
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
        for (const end = performance.now() + 2500; performance.now() < end;);
      }, share);
      await app.until('dissolveEnd');
    });
    expect(Math.min(...frames.map((frame) => frame.darkest()))).toBeGreaterThanOrEqual(245);
  });
}
