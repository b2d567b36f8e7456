// One rule for the box, template slides and the swap: wait for what the visitor would see in the
// first frame, fetch nothing that the bare markup would not, and fail only without the main content.
import { BLUE, expect, expectColour, GREEN, RED, test } from '../support/lab';
import { expectStill, goTo, render, WAYS } from '../support/twins';

const OURS = ['box', 'slide', 'swap'];
const items = [RED, GREEN, BLUE].map((src, id) => ({ src, id, text: `Item ${id}` }));
const MISSING = '/test/icon.png?fault=404';
const HANGING = '/test/icon.png?fault=hang';
const UNSEEN = '/test/unseen.png';
const PHOTO = '<img class="photo" [src]="d.src" alt="" />';
const css = `
  .photo { display: block; width: 640px; height: 300px; object-fit: cover }
  .icon::before { content: ''; display: inline-block; width: 16px; height: 16px; background: url(${MISSING}) }
  .hidden-icon::before { content: ''; display: none; background: url(${UNSEEN}) }
  .no-content::after { background: url(${UNSEEN}) }
  .card { display: block; width: 200px; height: 120px }`;

const CONTENTS = {
  'a lazy image that is not displayed': `${PHOTO}<img loading="lazy" hidden src="${UNSEEN}" />`,
  'a lazy image in closed details': `${PHOTO}<details><img loading="lazy" src="${UNSEEN}" /></details>`,
  'a background that is not displayed': `${PHOTO}<p hidden><b style="background: url(${UNSEEN})">b</b></p>`,
  'pseudo-elements that do not exist': `${PHOTO}<b class="hidden-icon no-content">b</b>`,
  'a hanging image that is not displayed': `${PHOTO}<img hidden src="${HANGING}" />`,
  'a video whose src is undefined': '<video class="photo" [poster]="d.src" [src]="d.clip"></video>',
  'a video whose source does not match': `<video class="photo" [poster]="d.src"><source src="/test/green.mp4" media="print" /></video>`,
  'a broken video with a poster': `<video class="photo" [poster]="d.src" src="/test/a.mp4?fault=404"></video>`,
  'a background of url(undefined)': `<div [style.background-image]="'url(' + d.none + ')'">${PHOTO}</div>`,
  'a missing icon in ::before': `${PHOTO}<a class="icon">More</a>`,
  'a missing icon as an image': `${PHOTO}<img src="${MISSING}" width="24" height="24" alt="" />`,
  'a missing logo with no size': `${PHOTO}<img src="${MISSING}" alt="Logo" />`,
  'a missing icon behind a heading': `<h2 class="photo" style="margin: 0; background: url(${MISSING}) no-repeat">{{ d.text }}</h2>`,
  'text with a missing avatar': `<p class="photo" style="margin: 0"><img src="${MISSING}" style="width: 48px; height: 48px" alt="" />{{ d.text }}</p>`,
  'an image with a fallback': `<dissolve-image class="photo" [src]="d.src + '?fault=404'" [fallback]="d.src" />`,
};

for (const [name, content] of Object.entries(CONTENTS)) {
  test(`like the bare markup: ${name}`, async ({ app }) => {
    const seenWith = async (way) => {
      const requests = await render(app, WAYS[way](content), { items, css });
      await goTo(app, way, 1);
      if (content.includes('d.src')) await app.expectSeen([0, 255, 0]);
      await expectStill(app);
      return {
        colour: (await app.frame()).at(0.5, 0.4),
        text: await app.page.locator('div:not([inert] *, [inert]) > .photo').allInnerTexts(),
        unseen: requests.filter((url) => url.includes(UNSEEN)),
        errors: await app.events('slideError'),
      };
    };
    const bare = await seenWith('bare');
    for (const way of OURS) expect(await seenWith(way), way).toEqual(bare);
  });
}

const cards = (count, slow) => `
  <p style="margin: 0">{{ d.text }}</p>
  @if (d.id === 1) {
    @for (n of [${Array.from({ length: count }, (_, at) => at)}]; track n) {
      <img class="card" loading="lazy" [src]="'${GREEN}?card=' + n + (n === ${slow} ? '&fault=hang' : '')" />
    }
  }`;

for (const way of OURS) {
  test(`${way}: of 200 lazy cards it waits for the first screen, and fetches only those near`, async ({
    app,
  }) => {
    const requests = await render(app, WAYS[way](cards(200, 8)), { items, css });
    await goTo(app, way, 1);
    expectColour((await app.frame()).at(0.1, 0.9), [0, 255, 0]);
    expect(requests.filter((url) => url.includes('card=')).length).toBeLessThan(40);
    expect(await app.events('slideError')).toEqual([]);
  });

  test(`${way}: a lazy image with sizes="auto" loads below the end of the item before`, async ({
    app,
    page,
  }) => {
    const content = `
      <p style="margin: 0; height: 20px">{{ d.text }}</p>
      @if (d.id === 1) {
        <div style="height: 100px"></div>
        <img class="card" loading="lazy" sizes="auto, 100vw" srcset="${GREEN}?small 200w, ${BLUE}?large 2000w" />
      }`;
    const requests = await render(app, WAYS[way](content), { items, css });
    await goTo(app, way, 1);
    expectColour((await app.frame()).at(0.1, 0.5), [0, 255, 0]);
    expect(requests.filter((url) => url.includes('large'))).toEqual([]);
    await expect(page.locator('img')).toHaveAttribute('sizes', 'auto, 100vw');
    expect(await app.events('slideError')).toEqual([]);
  });

  test(`${way}: an icon that hangs is given up after loadTimeout`, async ({ app }) => {
    const content = `${PHOTO}<img src="${HANGING}" width="24" height="24" alt="" />`;
    await render(app, WAYS[way](content), { items, css, options: { loadTimeout: 1000 } });
    await app.expectSeen([255, 0, 0]);
    await goTo(app, way, 1);
    await app.expectSeen([0, 255, 0]);
    expect(await app.events('slideError')).toEqual([]);
  });

  test(`${way}: in a closed tab it fetches no background until the tab opens`, async ({ app }) => {
    const content = `<div class="photo" [style.background]="'url(' + d.src + ')'"></div>`;
    const template = `<div [hidden]="!it().open">${WAYS[way](content)}</div>`;
    const requests = await render(app, template, { items, css });
    if (way === 'swap') await goTo(app, way, 1);
    await app.painted(10);
    expect(requests).toEqual([]);
    await app.set({ open: true });
    await goTo(app, way, 2);
    await app.expectSeen([0, 0, 255]);
  });

  test(`${way}: a <dissolve-image> is waited for`, async ({ app }) => {
    const content = `<dissolve-image class="photo" [src]="d.src + '?delay=700'" transitionDuration="1000000" />`;
    await render(app, WAYS[way](content), { items, css });
    await goTo(app, way, 1);
    expectColour((await app.frame()).at(0.5, 0.4), [0, 255, 0]);
  });
}

for (const way of ['box', 'slide']) {
  for (const [name, content] of Object.entries({
    'with a size': `${PHOTO}<img src="${BLUE}" width="24" height="24" />{{ d.text }}`,
    'with no size': '<img [src]="d.src" />{{ d.text }}',
    'in a <dissolve-image>': '<dissolve-image class="photo" [src]="d.src" />{{ d.text }}',
  })) {
    test(`${way}: an item whose main picture is missing is skipped, ${name}`, async ({ app }) => {
      const list = [items[0], { src: MISSING, text: 'Missing' }, items[2]];
      await render(app, WAYS[way](content), { items: list, css });
      expect(await app.until('slideError')).toMatchObject([{ index: 1, reason: 'error' }]);
    });
  }
}

test("a track's video that loads no frame before play() is shown, as on iOS (mocked)", async ({
  app,
  page,
}) => {
  await page.addInitScript(() => {
    // It loads nothing, and does not say why.
    const { set } = Object.getOwnPropertyDescriptor(HTMLMediaElement.prototype, 'src')!;
    Object.defineProperties(HTMLVideoElement.prototype, {
      preload: { get: () => 'auto', set: () => undefined },
      src: {
        get() {
          return this.getAttribute('src');
        },
        set(src) {
          this.setAttribute('preload', 'none');
          set!.call(this, src);
        },
      },
    });
  });
  const clips = [1, 2].map((n) => ({ src: `/test/green.mp4?${n}` }));
  const content = '<video class="photo" [src]="d.src" [muted]="true" playsinline></video>';
  await render(app, WAYS.box(content), { items: clips, css, options: { loadTimeout: 8000 } });
  await goTo(app, 'box', 1);
  const video = page.locator('.da-visible video');
  expect(await video.evaluate((one: any) => [one.readyState > 1, one.paused])).toEqual([
    true,
    true,
  ]);
  expect(await app.events('slideError')).toEqual([]);
});

for (const [name, content] of Object.entries({
  image: PHOTO,
  background: `<div class="photo" [style.background]="'url(' + d.src + ')'"></div>`,
  'dissolve-image': '<dissolve-image class="photo" [src]="d.src" />',
})) {
  test(`a box's only item is tried again after a 503: ${name}`, async ({ app }) => {
    const list = [{ src: `${GREEN}?once=503&${name}${Math.random()}` }];
    await render(app, WAYS.box(content), { items: list, css });
    await app.expectSeen([0, 255, 0]);
    expect(await app.events('slideError')).toHaveLength(1);
  });
}
