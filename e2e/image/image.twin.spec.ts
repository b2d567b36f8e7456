import {
  BLUE,
  countMetric,
  expect,
  expectZooming,
  expectColour,
  GREEN,
  holdReplies,
  RED,
  test,
} from '../support/lab';
import { expectStill, render } from '../support/twins';

const image = (page) => page.locator('dissolve-image');
const MISSING = `${RED}?fault=404`;

async function expectAtRest(app) {
  const busy = 'dissolve-image:is([data-state=loading], [data-arriving]), [data-turn]';
  await expect(app.page.locator(busy)).toHaveCount(0);
  await expectStill(app);
}

test.describe('beside an <img>', () => {
  /** `X` stands for the picture. */
  const PARENTS = {
    block: '<div>X</div>',
    inline: '<p>Before X after</p>',
    grid: '<div style="display: grid; grid-template-columns: 1fr 1fr 1fr">XXX</div>',
    'cards in a grid':
      '<div style="display: grid; grid-template-columns: 1fr 1fr 1fr"><div>X</div><div>X</div><div>X</div></div>',
    flex: '<div style="display: flex; align-items: start">XXX</div>',
    'cards in a flex row': '<div style="display: flex"><div>X</div><div>X</div><div>X</div></div>',
    table: '<table style="width: 100%; border-spacing: 0"><tr><td>X</td><td>X</td></tr></table>',
    'a float': '<div style="display: flow-root"><div style="float: left">X</div></div>',
    'a low box': '<div style="height: 60px">X</div>',
    hidden: '<div hidden>X</div>',
  };
  /** The attributes of both, and the size of the file. */
  const PICTURES = {
    'full width': ['width="1600" height="900" style="width: 100%"', '1600x900'],
    'a full-width block': [
      'width="1600" height="900" style="display: block; width: 100%"',
      '1600x900',
    ],
    'its own size': ['width="80" height="40"', '80x40'],
    'a smaller width': ['width="1600" height="900" style="width: 96px"', '1600x900'],
    'a height': ['width="80" height="40" style="width: auto; height: 30px"', '80x40'],
    'no size': ['', '80x40'],
    'no size, at full width': ['style="width: 100%"', '1600x900'],
    'no size, and a max-height': ['style="max-height: 50px"', '160x80'],
    'padding and a border': [
      'width="80" height="40" style="padding: 9px; border: 3px solid"',
      '80x40',
    ],
  };
  // The one difference that is meant: with no size it fills a grid's cell.
  const FILLED = 'grid: 0 200 100, 200 200 100, 400 200 100 in 600';
  // What ours has by default, and a CSS framework gives an <img>.
  const css = 'img:not(dissolve-image *) { height: auto; vertical-align: middle }';

  for (const [name, [attributes, size]] of Object.entries(PICTURES)) {
    test(`it is laid out alike in every parent: ${name}`, async ({ app, page }) => {
      const layoutOf = async (tag) => {
        const picture = `<${tag} class="it" src="${GREEN}?size=${size}" ${attributes} />`;
        const sections = Object.entries(PARENTS).map(
          ([parent, markup]) =>
            `<section title="${parent}">${markup.replaceAll('X', picture)}</section>`,
        );
        await render(app, sections.join(''), { css });
        await page.evaluate(() => [...document.images].forEach((img) => (img.loading = 'eager')));
        await page.waitForFunction(() => [...document.images].every(({ complete }) => complete));
        await expectAtRest(app);
        return page.locator('section').evaluateAll((all: HTMLElement[]) =>
          all.map((section) => {
            const boxes = [...section.querySelectorAll('.it')].map((one) => {
              const { x, width, height } = one.getBoundingClientRect();
              return [x, width, height].map(Math.round).join(' ');
            });
            return `${section.title}: ${boxes.join(', ')} in ${section.scrollWidth}`;
          }),
        );
      };
      await page.setViewportSize({ width: 600, height: 4000 });
      const expected = (await layoutOf('img')).map((line) =>
        !attributes && line.startsWith('grid') ? FILLED : line,
      );
      expect(await layoutOf('dissolve-image')).toEqual(expected);
    });
  }

  for (const [style, size, parent = ''] of [
    ['width: 300px; height: 100px; object-fit: cover; object-position: top', '300x300'],
    ['width: 300px; height: 100px; object-fit: contain', '300x300'],
    ['width: 300px; height: 100px; object-fit: contain; object-position: left', '300x300'],
    ['width: 300px; height: 100px; object-fit: none', '200x60'],
    [
      'width: 300px; height: 100px; object-fit: cover; padding: 20px; border-radius: 50px',
      '300x100',
    ],
    ['max-height: 100%', '400x400', 'height: 100px'],
  ]) {
    test(`it paints alike with ${style}`, async ({ app }) => {
      const pixelsOf = async (tag) => {
        const src = `/test/white.png?size=${size}&mark=0.5,0.1,20`;
        await render(
          app,
          `<div style="${parent}"><${tag} src="${src}" style="vertical-align: top; ${style}" /></div>`,
        );
        await expect.poll(async () => (await app.frame()).mark()).not.toBeNull();
        await expectAtRest(app);
        const frame = await app.frame();
        const grid = Array.from({ length: 24 * 16 }, (_, at) =>
          frame.at(((at % 24) * 15 + 4) / 640, (Math.floor(at / 24) * 9 + 4) / 360)[1] > 127
            ? '#'
            : '.',
        );
        return [Math.round(frame.mark()!.x), Math.round(frame.mark()!.y), grid.join('')];
      };
      expect(await pixelsOf('dissolve-image')).toEqual(await pixelsOf('img'));
    });
  }

  test('half a picture is not painted, but has its name for a screen reader', async ({
    app,
    page,
  }) => {
    const half = (tag) =>
      `<${tag} src="${GREEN}?size=3000x2000&fault=stall&${tag}" alt="In ${tag}" loading="lazy" width="300" height="200" />`;
    await render(app, half('dissolve-image') + half('img'));
    await app.expectSeen([0, 255, 0], [0.7, 0.05]);
    await expect(page.locator('dissolve-image img')).toHaveJSProperty('naturalWidth', 3000);
    await app.painted(10);
    expectColour((await app.frame()).at(0.2, 0.05), [0, 0, 0]);

    const session = await page.context().newCDPSession(page);
    const { nodes } = await session.send('Accessibility.getFullAXTree');
    const images = nodes.filter(({ role, ignored }) => role?.value === 'image' && !ignored);
    expect(images.map(({ name }) => name!.value).sort()).toEqual(['In dissolve-image', 'In img']);
  });

  test('sizes="auto" chooses the same file', async ({ app }) => {
    for (const tag of ['img', 'dissolve-image']) {
      const srcset = `${RED}?${tag} 100w, ${GREEN}?${tag} 640w, ${BLUE}?${tag} 2000w`;
      const template = `<${tag} loading="lazy" sizes="auto" srcset="${srcset}" src="${RED}?${tag}" width="16" height="9" style="width: 100%; height: auto" />`;
      await render(app, template);
      await app.expectSeen([0, 255, 0]);
    }
  });

  test('the browser chooses again when sizes changes', async ({ app }) => {
    for (const tag of ['img', 'dissolve-image']) {
      const srcset = `${RED}?${tag} 100w, ${GREEN}?${tag} 600w`;
      const template = `<${tag} [sizes]="it().sizes" srcset="${srcset}" src="${RED}" width="640" height="360" />`;
      await render(app, template, { sizes: '100px' });
      await app.expectSeen([255, 0, 0]);
      await app.set({ sizes: '600px' });
      await app.expectSeen([0, 255, 0]);
    }
  });

  test('with zone.js, a plain field that an output changes is rendered', async ({ app, page }) => {
    for (const [src, output] of [
      [`${GREEN}?delay=300`, 'imageLoad'],
      [`${MISSING}&delay=300`, 'imageError'],
    ]) {
      const template = `<dissolve-image src="${src}" (${output})="field = 'changed'" /><p>{{ field }}</p>`;
      await render(app, template, { query: '?zone' });
      await expect(page.locator('p')).toHaveText('changed', { timeout: 5000 });
    }
  });

  for (const feature of ['loader', 'downscaling']) {
    test(`pictures far down are printed, with ${feature}`, async ({ app, page }) => {
      const printedOf = async (tag, folder, query) => {
        const pictures = ['ff0000', '00ff00', '0000ff'].map(
          (colour) =>
            `<${tag} src="${folder}${colour}-600x400.jpg" loading="lazy" width="300" height="200" style="margin-bottom: 4000px; display: block" />`,
        );
        await render(app, pictures.join(''), { query });
        await app.expectSeen([255, 0, 0], [0.1, 0.1]);
        return (await page.pdf()).toString('latin1').match(/\/Subtype \/Image[^>]*ICCBased/g)
          ?.length;
      };
      const folder = feature === 'loader' ? '' : '/test/';
      expect(await printedOf('img', '/test/', '')).toBe(3);
      expect(await printedOf('dissolve-image', folder, `?with=${feature}`)).toBe(3);
    });
  }
});

const BOUND = `
  <dissolve-image
    [src]="it().src" [key]="it().key" [placeholder]="it().placeholder" [fallback]="it().fallback"
    [transitionDuration]="it().duration" [style]="it().style" width="400" height="200">AB</dissolve-image>`;

test('with padding, the old picture stays in its place while it fades', async ({ app, page }) => {
  await render(app, BOUND, { src: RED, style: 'padding: 40px' });
  await expectAtRest(app);
  await app.set({ src: GREEN, duration: 1e6 });
  await expect(page.locator('[data-turn=past]')).toHaveCount(1);
  await app.painted();
  const frame = await app.frameAt(0.5);
  expectColour(frame.at(20 / 640, 0.4), [0, 0, 0]);
  expectColour(frame.at(45 / 640, 45 / 360), [128, 128, 0]);
});

test('it shows the newest placeholder until its first picture has come', async ({ app, page }) => {
  await render(app, BOUND, { src: `${RED}?fault=hang` });
  await app.set({ placeholder: `${RED}?size=8x8` });
  await app.expectSeen([255, 0, 0]);
  await app.set({ src: `${GREEN}?fault=hang`, placeholder: `${GREEN}?size=8x8` });
  await app.expectSeen([0, 255, 0]);
  await app.set({ src: `${BLUE}?fault=hang`, placeholder: undefined });
  await expect(page.locator('.dissolve-stand-in')).toHaveCount(0);
});

test('a reused row that goes from a broken src to none shows the fallback', async ({ app }) => {
  await render(app, BOUND, { src: MISSING, fallback: BLUE, key: 1 });
  await app.expectSeen([0, 0, 255]);
  await app.set({ src: null, key: 2 });
  await expectAtRest(app);
  expectColour((await app.frame()).at(0.5, 0.4), [0, 0, 255]);
});

test("the last row's picture goes at once when key changes after a slow src", async ({
  app,
  page,
}) => {
  await render(app, BOUND, { src: RED, key: 1 });
  await app.expectSeen([255, 0, 0]);
  const release = await holdReplies(page, `**${GREEN}`);
  await app.set({ src: GREEN });
  await app.painted();
  await app.set({ key: 2 });
  expectColour((await app.frame()).at(0.5, 0.4), [0, 0, 0]);
  release();
  await app.expectSeen([0, 255, 0]);
});

test('initials stay until a slow picture has faded in over them', async ({ app, page }) => {
  await render(app, BOUND, { src: null, style: 'font-size: 100px' });
  const initials = await image(page).screenshot();
  const release = await holdReplies(page, `**${GREEN}`);
  await app.set({ src: GREEN });
  await app.painted(15);
  expect((await image(page).screenshot()).equals(initials)).toBe(true);
  release();
  await app.expectSeen([0, 255, 0]);
  await expect(image(page)).toHaveText('');
  await expect(page.getByRole('img')).toHaveCount(0);
});

test('a bad src or fallback gives an error that names it, and the picture stays', async ({
  app,
  page,
}) => {
  await render(app, BOUND, { src: GREEN });
  await app.expectSeen([0, 255, 0]);
  const messages = await page.evaluate((src) => {
    const values = [
      Promise.resolve(src),
      new URL(src, location.href),
      new Blob(),
      [src],
      { url: src },
    ];
    const slides = [{ sources: {} }, { width: '100%' }, { focus: { x: 50 } }];
    return [
      ...values.map((value) => ({ src: value })),
      ...values.map((value) => ({ src, fallback: value })),
      ...slides.map((more) => ({ src: { src, ...more }, fallback: null })),
    ].map((inputs) => {
      try {
        lab.set(inputs);
        return 'nothing';
      } catch (error: any) {
        return /^dissolve-lib: (\S+) must be/.exec(error.message)?.[1];
      } finally {
        lab.set({ src, fallback: null });
      }
    });
  }, GREEN);
  expect(messages).toEqual([
    ...Array(5).fill('src'),
    ...Array(5).fill('fallback'),
    ...['src.sources', 'src.width', 'src.focus.x'],
  ]);
  expectColour((await app.frame()).at(0.5, 0.4), [0, 255, 0]);
});

for (const attributes of [
  'width="48" height="48"',
  'style="width: 48px; height: 48px"',
  'width="48" height="48" priority',
]) {
  test(`an avatar in a hidden panel gets a file for its size: ${attributes}`, async ({ app }) => {
    const template = `<div [hidden]="!it().open"><dissolve-image src="00ff00-3000x2000.jpg" ${attributes} /></div>`;
    const requests = await render(app, template, { query: '?with=loader' });
    await app.painted(10);
    await app.set({ open: true });
    await expectAtRest(app);
    await app.expectSeen([0, 255, 0], [0.03, 0.06]);
    expect(Math.max(...requests.map((url) => Number(/w_(\d+)/.exec(url)![1])))).toBe(96);
  });
}

test('the number of layouts does not grow with the number of images that change', async ({
  app,
  page,
}) => {
  const template = `
    @for (n of it().all; track n) {
      <dissolve-image [src]="it().src" width="10" height="10" />
    }`;
  await render(app, template, { all: [...Array(400).keys()] });
  for (const src of [RED, GREEN]) {
    const layouts = await countMetric(page, 'LayoutCount');
    await app.set({ src: `${src}?size=10x10&delay=300` });
    await expectAtRest(app);
    expect(await layouts()).toBeLessThan(100);
  }
});

test.describe('in a long list', () => {
  const FAR_DOWN = `
    <div style="height: 1200px"></div>
    @for (src of it().all; track src) {
      <dissolve-image [src]="src" width="16" height="360" />
    }`;
  const all = Array.from({ length: 20 }, (_, at) => `${GREEN}?size=16x360&n=${at}`);

  test('pictures that arrive far off screen, frame after frame, share a layout', async ({
    app,
    page,
  }) => {
    await page.clock.install();
    const releases = await Promise.all(all.map((url) => holdReplies(page, `**${url}`)));
    await render(app, FAR_DOWN, { all });
    await app.painted();
    await page.clock.pauseAt(Date.now() + 60_000);
    const layouts = await countMetric(page, 'LayoutCount');
    for (const [at, release] of releases.slice(0, 5).entries()) {
      release();
      await expect(image(page).nth(at)).toHaveAttribute('data-state', 'shown');
      await page.clock.runFor(17);
    }
    expect(await layouts()).toBe(0);
    await page.clock.runFor(200);
    await expect(page.locator('[data-arriving]')).toHaveCount(15);
    await expect(page.locator('[data-unpainted]')).toHaveCount(15);
  });

  test('one that waits for the others is there in the frame that scrolls to it', async ({
    app,
    page,
  }) => {
    const release = await holdReplies(page, `**${all[0]}`);
    await render(app, FAR_DOWN, { all: all.slice(0, 1) });
    await page.evaluate(() => {
      const afterFrame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
      const img = document.querySelector('img')!;
      img.addEventListener('load', async () => {
        // It is rightly hidden until then, and a busy machine takes several frames.
        await img.decode();
        await afterFrame();
        scrollTo(0, 1200);
        await afterFrame();
        const { content, opacity } = getComputedStyle(img);
        lab.seen = { content, opacity };
      });
    });
    release();
    await expect
      .poll(() => page.evaluate(() => lab.seen))
      .toEqual({ content: 'normal', opacity: '1' });
  });

  test('a long render does not make a picture late', async ({ app, page }) => {
    await page.clock.install();
    await render(app, '@if (it().on) { <dissolve-image [src]="it().src" priority /> }');
    await page.clock.pauseAt(Date.now() + 60_000);
    await page.evaluate((src) => {
      const now = performance.now();
      addEventListener('animationstart', () => (lab.faded = true));
      lab.set({ on: true, src });
      // The rest of the page takes a second to render.
      performance.now = () => now + 1000;
    }, GREEN);
    await expect(image(page)).toHaveAttribute('data-state', 'shown');
    await page.clock.resume();
    await expectAtRest(app);
    await app.expectSeen([0, 255, 0]);
    expect(await page.evaluate(() => lab.faded)).toBeUndefined();
  });
});

for (const size of ['', 'width="640" height="360"']) {
  test(`with kenBurns it fills a wide parent, as an <img> does ${size}`, async ({ app, page }) => {
    const inBox = (tag) =>
      `<div style="height: 100px; overflow: hidden"><${tag} kenBurns src="${RED}" alt="" ${size} /></div>`;
    await render(app, inBox('img') + inBox('dissolve-image'));
    for (const x of [0.01, 0.99])
      for (const y of [2, 98, 102, 198]) await app.expectSeen([255, 0, 0], [x, y / 360]);
    await expectZooming(page.locator('dissolve-image'));
  });
}
