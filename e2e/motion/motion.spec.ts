import { expect, test } from '../support/lab';

const CSS = `
  @keyframes pulse { to { opacity: 0.5 } }
  .fade { opacity: 0 }
  .fade-active, .custom { opacity: 1; transition: opacity 400ms }
  .fade-active > p { color: red; transition: color 30ms }
  .long { opacity: 0 }
  .long-active { opacity: 1; transition: opacity 1000s }
  .spinner { animation: pulse 1s infinite }
  .go { opacity: 0.5; transition: opacity 100ms }
  .go > p { opacity: 0.5; transition: opacity 200ms 200ms }
`;

declare const box: HTMLElement;

test.beforeEach(async ({ app, page }) => {
  await app.open('client/empty');
  await page.addStyleTag({ content: CSS });
  await page.evaluate(() =>
    document.body.insertAdjacentHTML('beforeend', '<div id="box"><p>Text</p></div>'),
  );
});

/** Runs `cssAnimation`, and gives each callback with the classes at that moment. */
function callbacksOf(page, name, meddling = '') {
  return page.evaluate(
    async ([name, meddling]) => {
      const [element, calls] = [box, [] as string[]];
      const note = (call) => calls.push(`${call}: ${element.className}`.trim());
      if (meddling === 'hide') element.style.display = 'none';
      let run;
      await new Promise((resolve) => {
        run = lab.motion.cssAnimation(element, name, {
          start: () => note('start'),
          active() {
            note('active');
            if (meddling === 'remove') setTimeout(() => element.remove(), 50);
            if (meddling === 'stop later') setTimeout(run.stop, 50);
          },
          end: () => resolve(note('end')),
        });
        if (meddling === 'stop') run.stop();
      });
      run.stop();
      for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
      return calls;
    },
    [name, meddling],
  );
}

for (const [when, name, meddling, active] of [
  ['it runs to its end', 'fade', '', 'fade fade-active'],
  ['both classes are named', { name: 'fade', active: 'custom' }, '', 'fade custom'],
  ['the class changes nothing', 'idle', '', 'idle idle-active'],
  ['the element is not displayed', 'long', 'hide', 'long long-active'],
  ['the element is removed midway', 'long', 'remove', 'long long-active'],
  ['it is stopped midway', 'long', 'stop later', 'long long-active'],
  ['it is stopped at once', 'long', 'stop', 'long'],
] as const) {
  test(`start, active and end come once each when ${when}`, async ({ page }) => {
    expect(await callbacksOf(page, name, meddling)).toEqual([
      'start:',
      `active: ${active}`,
      'end:',
    ]);
  });
}

/** Runs `cssAnimation`, and gives how many animations it started and how many were over at its end. */
function startedAndEnded(page, name) {
  return page.evaluate(
    (name) =>
      new Promise((resolve) => {
        let animations;
        let ended = 0;
        lab.motion.cssAnimation(box, name, {
          active() {
            animations = box.getAnimations({ subtree: true });
            for (const animation of animations) animation.finished.then(() => ended++);
          },
          end: () => resolve([animations.length, ended]),
        });
      }),
    name,
  );
}

test("a child's shorter transition is not taken for the end", async ({ page }) => {
  expect(await startedAndEnded(page, 'fade')).toEqual([2, 2]);
});

test("the end is that of the element's last transition", async ({ page }) => {
  await page.addStyleTag({
    content: '.two-active { opacity: 0; color: red; transition: opacity 30ms, color 300ms }',
  });
  expect(await startedAndEnded(page, 'two')).toEqual([2, 2]);
});

test('a new run ends the one before, whose handle is then dead', async ({ page }) => {
  const calls = await page.evaluate(() => {
    const calls: string[] = [];
    const first = lab.motion.default(box, 'long', () => calls.push('first'));
    lab.motion.default(box, 'fade', () => calls.push('second'));
    first.stop();
    return [...calls, box.className];
  });
  expect(calls).toEqual(['first', 'fade']);
});

test('style() ends when its transitions have, and setTransition() sets them', async ({ page }) => {
  const seen = await page.evaluate(async () => {
    const { style, setTransition } = lab.motion.cssAnimation;
    const seen: string[] = [];
    const set = (...args) => (setTransition(box, ...args), seen.push(box.style.transition));
    set('color 1s');
    set('Duration', '2s');
    set('marginTop', '200ms cubic-bezier(0, 0, 1, 0.5)');
    set('color', '');
    await new Promise((resolve) => style(box, { marginTop: '40px' }, resolve));
    seen.push(getComputedStyle(box).marginTop);
    set('');
    return seen;
  });
  const margin = 'margin-top 200ms cubic-bezier(0, 0, 1, 0.5)';
  expect(seen).toEqual(['color 1s', 'color 2s', `color 2s, ${margin}`, margin, '40px', '']);
});

test("setTransition() clears with 'all', and style() takes the DOM's odd names", async ({
  page,
}) => {
  const seen = await page.evaluate(() => {
    const { style, setTransition } = lab.motion.cssAnimation;
    setTransition(box, 'all', '1s');
    setTransition(box, 'color', '2s');
    setTransition(box, 'all', '');
    style(box, { webkitLineClamp: 2, cssFloat: 'left' });
    return [box.style.transition, box.style.webkitLineClamp, box.style.cssFloat];
  });
  expect(seen).toEqual(['', '2', 'left']);
});

test('nothing waits for a time-out, sets a prefix or passes an argument', async ({ page }) => {
  const seen = await page.evaluate(async () => {
    const { cssAnimation, addEndEventListener } = lab.motion;
    const delays: unknown[] = [];
    const set = setTimeout;
    (globalThis as any).setTimeout = (work, delay = 0) => (delays.push(delay), set(work, delay));
    await new Promise((resolve) => cssAnimation(box, 'idle', resolve));
    cssAnimation.style(box, { color: 'red' });
    cssAnimation.setTransition(box, 'color', '1s');
    const style = box.getAttribute('style');
    const { given } = await addEndEventListener(box, (...given) => ({ given }));
    return { isPrompt: delays.every((delay) => Number(delay) < 50), style, given };
  });
  expect(seen).toEqual({ isPrompt: true, style: 'color: red; transition: color 1s;', given: [] });
});

test('a 1 s parent with a 1 s child delayed 500 ms ends at 1500, or 1000 at depth 0', async ({
  page,
}) => {
  await page.addStyleTag({
    content: '#box { transition: opacity 1s } #box p { transition: opacity 1s 500ms }',
  });
  const times = await page.evaluate(() =>
    [undefined, 0, 1].map((depth) => lab.motion.detectAnimationEndTime(box, depth)),
  );
  expect(times).toEqual([1500, 1000, 1500]);
});

for (const [declared, time] of [
  [
    'transition-property: opacity, color, margin-top; transition-duration: 1s, 200ms; transition-delay: 0s, 0s, 0.5s',
    1500,
  ],
  ['transition-property: opacity; transition-duration: 1.1s, 9s', 1100],
  ['transition: opacity 2s -500ms', 1500],
  ['transition: opacity 5s, all 1s', 1000],
  ['animation: pulse 400ms 2.5 100ms', 1100],
  ['animation: pulse 9s infinite, pulse 1s -250ms 2', 1750],
  ['animation-name: none; animation-duration: 4s', 0],
] as const) {
  test(`"${declared}" takes ${time} ms, as the browser agrees`, async ({ page }) => {
    const times = await page.evaluate((declared) => {
      box.getAnimations();
      box.style.cssText = `${declared}; opacity: 0; color: red; margin-top: 9px`;
      const ends = box
        .getAnimations()
        .map(({ effect }) => Number(effect!.getComputedTiming().endTime));
      return [
        lab.motion.detectAnimationEndTime(box, 0),
        Math.round(Math.max(0, ...ends.filter(Number.isFinite))),
      ];
    }, declared);
    expect(times).toEqual([time, time]);
  });
}

test('addEndEventListener waits for the children, but not for a spinner', async ({ page }) => {
  const result = await page.evaluate(() => {
    box.insertAdjacentHTML('beforeend', '<i class="spinner">.</i>');
    box.getAnimations({ subtree: true });
    const ended = lab.motion.addEndEventListener(box, () => ({
      opacity: getComputedStyle(box.firstElementChild!).opacity,
    }));
    box.classList.add('go');
    return ended;
  });
  expect(result).toEqual({ opacity: '0.5', time: 400 });
});

test('the Observables are cold, and clean up when unsubscribed', async ({ page }) => {
  const seen = await page.evaluate(async () => {
    const seen: unknown[] = [];
    const long = lab.motion.animateClass(box, 'long');
    seen.push(box.className);
    const subscription = long.subscribe(() => seen.push('late'));
    seen.push(box.className);
    subscription.unsubscribe();
    seen.push(box.className);
    lab.motion
      .animationsEnded(box)
      .subscribe(() => seen.push('late'))
      .unsubscribe();
    await lab.motion.animateClass(box, 'fade').forEach(() => seen.push('ended'));
    await lab.motion.animationsEnded(box).forEach((end) => seen.push(end));
    return seen;
  });
  expect(seen).toEqual(['', 'long', '', 'ended', { time: 0 }]);
});

test('Event hears starts and ends until its listener is removed', async ({ page }) => {
  const heard = await page.evaluate(async () => {
    const { Event, cssAnimation, isCssAnimationSupported } = lab.motion;
    const heard: unknown[] = [isCssAnimationSupported];
    const listener = ({ type }) => heard.push(type);
    const pulse = async () => {
      box.style.animation = 'pulse 30ms';
      await new Promise((resolve) => (box.onanimationend = resolve));
      await new Promise((resolve) => cssAnimation.style(box, { animation: 'none' }, resolve));
    };
    Event.addStartEventListener(box, listener);
    Event.addEndEventListener(box, listener);
    await pulse();
    Event.removeStartEventListener(box, listener);
    Event.removeEndEventListener(box, listener);
    await pulse();
    return heard;
  });
  expect(heard).toEqual([true, 'animationstart', 'animationend']);
});
