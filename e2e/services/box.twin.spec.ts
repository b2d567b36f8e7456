import { BLUE, expect, expectColour, GREEN, record, RED, test, WHITE } from '../support/lab';
import { expectStill, goTo, render, WAYS } from '../support/twins';

const css = '.photo { display: block; width: 640px; height: 300px; object-fit: cover }';
const items = [RED, GREEN, BLUE];
const QUICK = { interval: 300, transitionDuration: 100 };
const boxOf = (track, attributes = '') => `
  <div [dissolveTracks]="show" ${attributes}>
    @for (item of show.tracks; track item.track) { ${track} }
  </div>`;

test.describe('clips', () => {
  const clips = [1, 2].map((n) => `/test/short.mp4?${n}`);
  const video = (more) =>
    WAYS.box(`<video class="photo" [src]="d" [muted]="true" ${more}></video>`);
  const shown = (page) => page.locator('.da-visible video');

  test('pause() stops one that plays by itself, also after a step, and play() resumes it', async ({
    app,
    page,
  }) => {
    await render(app, video('autoplay loop'), { items: clips, css });
    await expect(shown(page)).toHaveJSProperty('paused', false);
    await app.call('pause');
    await expect(shown(page)).toHaveJSProperty('paused', true);
    await goTo(app, 'box', 1);
    await expect(shown(page)).toHaveJSProperty('paused', true);
    await app.call('play');
    await expect(shown(page)).toHaveJSProperty('paused', false);
    await expect(page.locator('.da-invisible video')).toHaveJSProperty('paused', true);
  });

  test('under reduced motion one waits for play()', async ({ app, page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await render(app, video('autoplay loop'), { items: clips, css });
    await expect(shown(page)).toHaveJSProperty('readyState', 4);
    await expect(shown(page)).toHaveJSProperty('paused', true);
    await app.call('play');
    await expect(shown(page)).toHaveJSProperty('paused', false);
  });

  test('one that has ended plays again in the second round', async ({ app, page }) => {
    await render(app, video('autoplay (ended)="lab.events.push({ type: \'ended\' })"'), {
      items: clips,
      css,
    });
    await expect(shown(page)).toHaveJSProperty('ended', true);
    await goTo(app, 'box', 1);
    await app.until('ended', 2);
    await goTo(app, 'box', 0);
    await app.until('ended', 3);
  });

  test('autoplay waits for one that the visitor has started, which later stays stopped', async ({
    app,
    page,
  }) => {
    await render(app, video('controls loop'), { items: clips, css, options: { interval: 1500 } });
    await shown(page).evaluate((one: any) => one.play());
    await page.waitForFunction((since) => performance.now() > since + 2500, await now(page));
    expect(await app.events('dissolveStart')).toEqual([]);
    await goTo(app, 'box', 1);
    await app.until('dissolveEnd', 2);
    await expect(shown(page)).toHaveJSProperty('paused', true);
  });
  const now = (page) => page.evaluate(() => performance.now());

  test('one that is seeking is not taken for one that loads no frame', async ({ app, page }) => {
    await page.addInitScript(() => {
      // A real seek is too short to be sure of hitting. This one begins with the first frame, and never ends.
      const seek = ({ target }: any) =>
        target.play().then(() => Object.defineProperty(target, 'readyState', { value: 1 }));
      document.addEventListener('loadeddata', seek, true);
    });
    await render(app, video('controls loop'), { items: clips.slice(0, 1), css });
    await expect(shown(page)).toHaveJSProperty('paused', false);
    await page.waitForFunction((since) => performance.now() > since + 1500, await now(page));
    await expect(shown(page)).toHaveJSProperty('paused', false);
  });

  for (const [name, media] of Object.entries({
    video: '<video src="/test/green.mp4" style="width: 100%; height: 100%"></video>',
    'still picture': `<img src="${GREEN}" style="width: 100%; height: 100%" />`,
  })) {
    test(`the caption of a ${name} lies where those of Ken Burns photographs do`, async ({
      app,
      page,
    }) => {
      const track = `
        <figure [class]="item.klass">
          @if (item.data === 'other') { ${media} } @else { <img kenBurns [src]="item.data" alt="" /> }
          <figcaption>Caption</figcaption>
        </figure>`;
      await render(app, boxOf(track, 'style="height: 300px"'), { items: [RED, 'other', 'other'] });
      const caption = page.locator('.da-visible figcaption');
      await app.expectSeen([255, 0, 0]);
      const onPhotograph = await caption.boundingBox();
      await goTo(app, 'box', 1);
      expect(await caption.boundingBox()).toEqual(onPhotograph);
    });
  }
});

for (const [name, style] of Object.entries({
  'fixed tracks': '.da-track { position: fixed; inset: 0 }',
  'a box with display: contents':
    '.dissolve-tracks { display: contents } .da-track { position: fixed; inset: 0 }',
})) {
  test(`autoplay goes on while the page scrolls under ${name}`, async ({ app, page }) => {
    await render(app, boxOf('<img [class]="item.klass" class="photo" [src]="item.data" />'), {
      items,
      options: QUICK,
      css: `${css} ${style} body { height: 5000px }`,
    });
    await page.evaluate(() => scrollTo(0, 3000));
    await app.until('dissolveEnd', 4);
    await page.addStyleTag({ content: '.da-track { position: absolute }' });
    await app.expectHolds('offscreen');
  });
}

for (const [name, backdrop, under] of [
  ['no background', '', 0],
  ['a colour', 'background: #00f', 127],
  ['a gradient', 'background: linear-gradient(#00f, #00f)', 127],
] as const) {
  test(`tracks fade to their own opacity, over ${name}`, async ({ app, page }) => {
    const track =
      '<img [class]="item.klass" class="photo" [src]="item.data" style="opacity: .5" />';
    await render(app, boxOf(track, `style="${backdrop}"`), {
      items: [RED, GREEN],
      options: { transitionDuration: 1e6 },
      css,
    });
    await app.expectSeen([128, 0, under]);
    await app.call('next');
    await expect(page.locator('.da-scripted')).toHaveCount(2);
    await app.painted();
    for (const share of [0.05, 0.3, 0.5, 0.95])
      expectColour((await app.frameAt(share)).at(0.5, 0.4), [
        128 * (1 - share),
        128 * share,
        under,
      ]);
  });
}

const swap = (attributes) =>
  `<dissolve-swap ${attributes} transitionDuration="3000"><img *dissolve="item.data as src" class="photo" [src]="src" /></dissolve-swap>`;
const image = (attributes) =>
  `<dissolve-image ${attributes} class="photo" [src]="item.data" transitionDuration="3000" />`;

for (const [name, track] of Object.entries({
  'an image in a track': `<div [class]="item.klass">${image('')}</div>`,
  'an image as the track': image('[class]="item.klass"'),
  'a swap in a track': `<div [class]="item.klass">${swap('')}</div>`,
  'a swap as the track': swap('[class]="item.klass"'),
})) {
  test(`goTo() shows only two items, with ${name}`, async ({ app, page }) => {
    const list = [RED, GREEN, WHITE, BLUE];
    await render(app, boxOf(track), { items: list, css, options: { transitionDuration: 600 } });
    await app.expectSeen([255, 0, 0]);
    await expect(page.locator(`img[src="${GREEN}"]`)).toHaveJSProperty('complete', true);
    await expectStill(app);
    const frames = await record(page, () => goTo(app, 'box', 3));
    expect(frames.map((frame) => frame.at(0.5, 0.4)).filter(([, green]) => green > 6)).toEqual([]);
    expectColour((await app.frame()).at(0.5, 0.4), [0, 0, 255]);
  });
}

for (const [name, fields] of Object.entries({
  'a required field': '<input name="answer" required />',
  'radio buttons': `<input type="radio" name="answer" [value]="d + ' no'" /><input type="radio" name="answer" [value]="d" checked />`,
})) {
  test(`a form round it sends what the bare markup would: ${name}`, async ({ app, page }) => {
    const sentWith = async (way) => {
      const template = `<form ngNoForm>${WAYS[way](fields)}<button>Send</button></form>`;
      await render(app, template, { items: ['a', 'b', 'c'] });
      await page.evaluate(() =>
        addEventListener('submit', (event: any) => {
          event.preventDefault();
          lab.events.push({ type: 'sent', value: [...new FormData(event.target)] });
        }),
      );
      for (const index of [0, 1, 2]) {
        if (index) await goTo(app, way, index);
        await expectStill(app);
        for (const field of await page.locator('[required]:not([inert] *)').all())
          await field.fill(`answer ${index}`);
        await page.getByRole('button', { name: 'Send' }).click();
      }
      return app.events('sent');
    };
    const bare = await sentWith('bare');
    expect(bare).toHaveLength(3);
    for (const way of ['box', 'slide', 'swap']) expect(await sentWith(way), way).toEqual(bare);
  });
}

test('a box that is a form fades, though a field is named like one of its methods', async ({
  app,
}) => {
  const template = `
    <form ngNoForm [dissolveTracks]="show">
      @for (item of show.tracks; track item.track) {
        <img class="photo" [class]="item.klass" [src]="item.data" alt="" />
      }
      <input type="hidden" name="contains" />
    </form>`;
  await render(app, template, { items, css });
  await app.expectSeen([255, 0, 0]);
  await goTo(app, 'box', 1);
  await app.expectSeen([0, 255, 0]);
});
