// A form is destroyed at its step, and its elements fade out as they were.
import {
  expect,
  expectColour,
  expectSteadyBrightness,
  GREEN,
  holdReplies,
  record,
  test,
} from '../support/lab';
import { askFor, render, WAYS } from '../support/twins';
import { inUse, OURS, renderItems, stepTo } from '../support/views';

const CSS = `
  @keyframes enter { from { translate: 300px } }
  .old > * { position: absolute; margin: 0; border: 0; outline: 0; color: #000; background: #fff; caret-color: transparent }
  #answer { top: 0; left: 0; width: 300px; font: 60px/60px monospace }
  .old > [type=radio] { top: 70px; left: 0; width: 40px; height: 40px; accent-color: #00f }
  .scroller { top: 70px; left: 100px; width: 60px; height: 40px; overflow: hidden }
  .scroller i { display: block; height: 40px; border-top: 99px solid #00f }
  .entrance { top: 70px; left: 200px; width: 60px; height: 40px; animation: enter 50ms }
  .old > iframe { top: 70px; left: 300px; width: 60px; height: 40px }
  .old > dissolve-slideshow { top: 70px; left: 400px; width: 60px }
  .old > dissolve-image { top: 70px; left: 500px }
  .new { height: 300px; background: #0f0 } .new > * { opacity: 0 }`;

const CONTENT = `
  @if (d === 'a') {
    <lab-styled class="old">
      <input id="answer" name="answer" ngModel /><input type="radio" name="choice" />
      <p class="scroller"><i></i></p><p class="entrance"></p><iframe></iframe>
      <dissolve-slideshow [slides]="['/test/0000ff.jpg']" />
      <dissolve-image src="/test/0000ff.jpg" width="60" height="40" />
    </lab-styled>
  } @else {
    <div class="new">
      <input id="answer" name="answer" ngModel /><input type="radio" name="choice" checked />
      <img src="${GREEN}?slow" alt="" width="9" />
    </div>
  }`;

/** A grid over the old form. */
const POINTS = Array.from({ length: 80 * 20 }, (_, at) => [
  (at % 80) / 80,
  Math.floor(at / 80) / 60,
]);

for (const way of OURS) {
  for (const [start, query] of [
    [0, ''],
    [1, ''],
    [0, '?animations&zone'],
  ] as const) {
    test(`a form keeps its look and its typed text while it fades: ${way}, as item ${start + 1} ${query}`, async ({
      app,
      page,
    }) => {
      const release = await holdReplies(page, '**/*?slow');
      const items = ['first', 'a', 'b'].slice(1 - start);
      await renderItems(app, way, `@if (d !== 'first') { ${CONTENT} }`, {
        around: '<form>…</form>',
        css: CSS,
        query,
        items,
        options: { transitionDuration: 900 },
      });
      if (start) await stepTo(app, way, 1);
      const blank = await app.frame();
      await page.locator('#answer').fill('███');
      await page.locator('[type=radio]').check();
      await page.locator('.scroller').evaluate((scroller) => scroller.scrollTo(0, 99));
      await page
        .locator('iframe')
        .evaluate((frame: any) => (frame.contentDocument.body.style.background = '#00f'));
      await page.mouse.move(630, 350);
      await app.expectSeen([0, 0, 255], [430 / 640, 90 / 360]);
      await app.expectSeen([0, 0, 255], [530 / 640, 90 / 360]);
      await app.painted(10);
      const before = await app.frame();
      expect([blank, before].map((frame) => frame.at(0.05, 0.08)[0])).toEqual([255, 0]);

      const frames = await record(page, async () => {
        await askFor(app, way, start + 1);
        await app.painted(10);
        await expect(page.locator('lab-styled')).toBeVisible();
        release();
        await app.until('dissolveEnd', start + 1);
        await app.painted();
      });
      expectSteadyBrightness(frames, [0.5, 0.6]);
      // In each frame, every point is the same mix of the old form and the new green as the ground is.
      const wrong = frames.flatMap((frame) => {
        const share = frame.at(0.5, 0.6)[1] / 255;
        const mixAt = (point) =>
          before
            .at(...point)
            .map((old, channel) => old * (1 - share) + (channel === 1 ? 255 * share : 0));
        return POINTS.filter((point) =>
          frame.at(...point).some((value, channel) => Math.abs(value - mixAt(point)[channel]) > 40),
        ).map((point) => `${point} at ${share}`);
      });
      expect(wrong.slice(0, 9)).toEqual([]);
      expectColour(frames.at(-1).at(0.05, 0.08), [0, 255, 0]);

      await expect(page.locator('lab-styled')).toHaveCount(0);
      const styles = () =>
        page.evaluate(
          () =>
            [...document.querySelectorAll('style')].filter(
              (style) =>
                style.textContent!.includes('height: 300px; background: #f00') ||
                Object.hasOwn(style, 'remove'),
            ).length,
        );
      await expect.poll(styles).toBe(0);
    });
  }
}

test('a form in a shadow root keeps its styles too', async ({ app, page }) => {
  const content = `@if (d === 'a') { <lab-shadowed /> } @else { <p style="height: 300px; margin: 0; background: #0f0"></p> }`;
  for (const way of OURS) {
    await renderItems(app, way, content, { options: { transitionDuration: 500 } });
    await app.expectSeen([255, 0, 0]);
    expectSteadyBrightness(await record(page, () => stepTo(app, way, 1)));
  }
});

test('a select keeps its choice while it fades', async ({ app, page }) => {
  const options = '@for (n of [1, 2, 3]; track n) { <option [ngValue]="n">{{ n }}</option> }';
  const content = ['', 'multiple'].map(
    (more) => `<select ngModel [title]="d" ${more}>${options}</select>`,
  );
  for (const way of OURS) {
    await renderItems(app, way, content.join(''), { options: { transitionDuration: 1e6 } });
    for (const select of await page.getByTitle('a').all())
      await select.selectOption({ label: '2' });
    await askFor(app, way, 1);
    await app.until('dissolveStart');
    await app.painted();
    const chosen = await page
      .getByTitle('a')
      .evaluateAll((all: any[]) => all.map(({ selectedIndex }) => selectedIndex));
    expect(chosen, way).toEqual([1, 1]);
  }
});

const card = `<div [style.background]="d" style="height: 300px"><input /></div>`;
const OWN_FADES =
  '.in { animation: daFadeIn 400ms linear } .out { animation: daFadeOut 400ms linear }';

for (const [name, template, options] of [
  ["the app's own fade classes", WAYS.box(card), { fadeInOverride: 'in', fadeOutOverride: 'out' }],
  [
    'tracks deeper in the box',
    `<ul [dissolveTracks]="show" style="margin: 0; padding: 0">
      @for (item of show.tracks; track item.track) { @let d = item.data; <li><div [class]="item.klass" [style.background]="d">${card}</div></li> }
    </ul>`,
    {},
  ],
] as const) {
  test(`forms dissolve with no dip and no snap: ${name}`, async ({ app, page }) => {
    const items = ['#f00', '#0f0', '#00f'];
    await render(app, template, {
      items,
      css: OWN_FADES,
      options: { transitionDuration: 400, ...options },
    });
    await app.expectSeen([255, 0, 0]);
    for (const index of [1, 2, 0])
      expectSteadyBrightness(await record(page, () => stepTo(app, 'box', index)));
    await expect(page.locator('input')).toHaveCount(1);
  });
}

test('the focus stays in the page when its field goes', async ({ app, page }) => {
  for (const way of OURS) {
    await renderItems(
      app,
      way,
      `<input name="answer" [(ngModel)]="answers.plain[d].text" [ngModelOptions]="{ updateOn: 'blur' }" />`,
      { around: '<form>…</form>' },
    );
    await inUse(page, 'input').fill('Typed');
    await stepTo(app, way, 1);
    const [focused, stored] = await page.evaluate(() => [
      document.activeElement!.localName,
      lab.page.answers.plain.a.text,
    ]);
    expect([focused === 'body', stored], way).toEqual([false, 'Typed']);
  }
});
