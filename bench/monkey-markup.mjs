// The monkey's episode for a box and an image. Afterwards each must show what it was last asked for.
import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { toFrame } from '../scripts/frames.mjs';

/* global lab */

const STEPS = 30;
const COLOURS = { ff0000: [255, 0, 0], '00ff00': [0, 255, 0], '0000ff': [0, 0, 255] };
const TEMPLATE = `
  <form [hidden]="it().hidden">
    @if (!it().removed) {
      <div [dissolveTracks]="show" style="height: 180px">
        @for (item of show.tracks; track item.track) {
          <figure [class]="item.klass" style="margin: 0">
            @if (item.data.plain) { <img kenBurns [src]="item.data.src" alt="" /> }
            @else { <dissolve-image [src]="item.data.src" style="width: 100%; height: 100%" /> }
            <input name="answer" ngModel style="position: absolute; top: 0" />
          </figure>
        }
      </div>
    }
    <dissolve-image
      id="alone" [src]="it().src" [key]="it().key" [placeholder]="it().placeholder"
      [fallback]="it().fallback" width="640" height="180" transitionDuration="150">AB</dissolve-image>
  </form>`;

export async function markupEpisode(page, origin, random) {
  const pick = (list) => list[random(list.length)];
  let files = 0;
  const url = () =>
    `/test/${pick(Object.keys(COLOURS))}.jpg?n=${files++}&` +
    pick(['', '', 'delay=80', 'delay=400', 'fault=404']);
  const list = () =>
    Array.from({ length: 1 + random(4) }, () => ({ src: url(), plain: !random(2) }));
  const set = (changes) => page.evaluate((changes) => lab.set(changes), changes);
  const call = (method, argument) =>
    page.evaluate(([method, argument]) => void lab.show()[method](argument), [method, argument]);
  const ACTIONS = [
    () => call(pick(['next', 'previous', 'toggle'])),
    () => call('goTo', random(4)),
    () => call('animate', list()),
    () => set({ src: pick([url(), url(), null]) }),
    () => set({ src: url(), key: files }),
    () => set({ [pick(['placeholder', 'fallback'])]: pick([url(), null]) }),
    () => set({ key: files++ }),
    () => set({ [pick(['hidden', 'removed'])]: !random(3) }),
  ];

  await page.goto(`${origin}/twins/client/page${pick(['', '?zone', '?with=downscaling'])}`);
  await page.waitForFunction(() => globalThis.lab?.stable);
  await page.setViewportSize({ width: 640, height: 360 });
  await page.addStyleTag({ content: 'body { margin: 0 }' });
  const options = { interval: 300, transitionDuration: 200 };
  const state = { items: list(), options, sequence: !random(3) };
  await page.evaluate(([template, state]) => lab.render(template, state), [TEMPLATE, state]);
  for (let count = 0; count < STEPS; count++) {
    await pick(ACTIONS)();
    await page.waitForTimeout(pick([0, 0, 30, 120, 400]));
  }

  const [inBox, alone] = [0, 1].map(() => pick(Object.keys(COLOURS)));
  await call('pause');
  await call('animate', [{ src: `/test/${inBox}.jpg?last`, plain: !random(2) }]);
  await set({ hidden: false, removed: false, src: `/test/${alone}.jpg?last` });
  const stateOf = async () => {
    const frame = await toFrame(await page.screenshot());
    return {
      colours: [0.3, 0.8].map((y) =>
        frame.at(0.5, y).map((value) => (value > 249 ? 255 : value < 6 ? 0 : value)),
      ),
      ...(await page.evaluate(() => {
        const count = (type) => lab.events.filter((event) => event.type === type).length;
        return {
          // The item before it may have the same colour.
          item: lab.show().tracks.find(({ state }) => state === 'show')?.data.src,
          unended: count('dissolveStart') - count('dissolveEnd'),
          inImage: document.querySelector('#alone').childElementCount,
          initials: document.querySelector('#alone').textContent,
          controls: Object.keys(lab.ngForm().controls),
          fields: [...new FormData(document.forms[0]).keys()],
        };
      })),
    };
  };
  const expected = {
    colours: [COLOURS[inBox], COLOURS[alone]],
    item: `/test/${inBox}.jpg?last`,
    unended: 0,
    inImage: 1,
    initials: '',
    controls: ['answer'],
    fields: ['answer'],
  };
  for (let tries = 0; tries < 40 && !isDeepStrictEqual(await stateOf(), expected); tries++)
    await page.waitForTimeout(150);
  assert.deepEqual(await stateOf(), expected);
}
