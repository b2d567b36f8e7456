// Each appearance has a view of its own, and one with fields is alone.
import { BLUE, expect, finger, GREEN, holdReplies, RED, RGB, test } from '../support/lab';
import { askFor, render, WAYS } from '../support/twins';
import { formState, inUse, OURS, renderItems, sameAsBare, stepTo } from '../support/views';

const FORM = '<form>…</form>';
const SHOWS = ['box', 'slide'];
const slow = (more = '') => `<img src="${GREEN}?slow${more}" width="20" height="20" alt="" />`;

test('a bound formControlName takes each answer', async ({ app, page }) => {
  const value = await sameAsBare(async (way) => {
    const around = '<form [formGroup]="answers.group.controls.a">…</form>';
    const items = ['text', 'radio', 'select'];
    await renderItems(app, way, '<input [formControlName]="d" />', { around, items });
    for (const [index, text] of ['one', 'two', 'three'].entries()) {
      if (index) await stepTo(app, way, index);
      await inUse(page, 'input').fill(text);
    }
    return (await formState(page)).reactive[0].a;
  });
  expect(value).toMatchObject({ text: 'one', radio: 'two', select: 'three' });
});

const STATES = {
  text: ['<input />', (one) => one.fill('Typed'), (one) => one.value],
  'a tick': ['<input type="checkbox" />', (one) => one.check(), (one) => one.checked],
  'an open <details>': [
    '<details><summary>More</summary>Text</details>',
    (one) => one.click(),
    (one) => one.open,
  ],
  'a scroll position': [
    '<p style="height: 50px; overflow: auto"><i style="display: block; height: 500px"></i></p>',
    (one) => one.evaluate((scroller) => scroller.scrollTo(0, 99)),
    (one) => one.scrollTop,
  ],
  "a child's state": ['<lab-counter />', (one) => one.click(), (one) => one.textContent],
} as const;

for (const [name, [content, change, read]] of Object.entries(STATES)) {
  test(`no later item has what was done to the first: ${name}`, async ({ app, page }) => {
    const [untouched, changed, ...later] = await sameAsBare(
      async (way) => {
        await renderItems(app, way, `<span class="own">${content}</span>`, {
          css: '.da-invisible { display: none }',
        });
        const element = inUse(page, '.own > *:not(.da-invisible *)');
        const states = [await element.evaluate(read as any)];
        await change(element);
        await app.painted();
        for (const index of [0, 1, 2, 0]) {
          if (states.length > 1) await stepTo(app, way, index);
          states.push(await element.evaluate(read as any));
        }
        return states;
      },
      [...OURS, 'boxless'],
    );
    expect(changed).not.toEqual(untouched);
    expect(later).toEqual([untouched, untouched, untouched]);
  });
}

for (const [name, change] of Object.entries({
  'its list is emptied and filled at once': () => lab.show().animate([]).animate(['x', 'y']),
  'its box gets another service': () =>
    lab.set({ other: new lab.page.show.constructor(['x', 'y']).animate() }),
})) {
  test(`typed text goes when ${name}`, async ({ app, page }) => {
    const template = WAYS.box('<input [title]="d" />').replaceAll(
      /\bshow\b/g,
      '(it().other ?? show)',
    );
    await render(app, template, { items: ['a', 'b'] });
    await inUse(page, 'input').fill('Typed');
    await page.evaluate(`void (${change})()`);
    await expect(inUse(page, 'input')).toHaveAttribute('title', 'x');
    await expect(inUse(page, 'input')).toHaveValue('');
  });
}

test('typed text stays when the list is sent again, or a step is taken back at once', async ({
  app,
  page,
}) => {
  for (const way of SHOWS) {
    await renderItems(app, way, '<input name="answer" ngModel />', { around: FORM });
    await page.locator('input').fill('Typed');
    await app.set({ items: ['a', 'c', 'b'] });
    await page.evaluate(() => {
      lab.page.show.animate(['a', 'c', 'b']);
      lab.show().next();
      lab.show().previous();
    });
    await app.painted();
    await inUse(page, 'input').press('End');
    await page.keyboard.type('!');
    expect((await formState(page)).ngForm[0], way).toEqual({ answer: 'Typed!' });
  }
});

for (const around of ['…', FORM]) {
  test(`a field that registers by name stays registered, in ${around}`, async ({ app, page }) => {
    const titles = await sameAsBare(async (way) => {
      await renderItems(app, way, '<input labRegister="answer" [title]="d" />', { around });
      const titles: string[] = [];
      for (const index of [0, 1, 2]) {
        if (index) await stepTo(app, way, index);
        titles.push(await page.evaluate(() => lab.registered.answer?.title));
      }
      return titles;
    });
    expect(titles).toEqual(['a', 'b', 'c']);
  });
}

test('so it does in the branches of a swap', async ({ app, page }) => {
  const branch = (title) => `<input *dissolve labRegister="answer" title="${title}" />`;
  await render(
    app,
    `<dissolve-swap (dissolveEnd)="lab.events.push($event)">@if (it().index) { ${branch('b')} } @else { ${branch('a')} }</dissolve-swap>`,
  );
  await app.painted();
  await stepTo(app, 'swap', 1);
  expect(await page.evaluate(() => lab.registered.answer?.title)).toBe('b');
});

for (const [name, field] of Object.entries({
  'a required formControlName': '<input formControlName="text" required />',
  'a form-associated element': '<x-field name="custom" />',
})) {
  for (const first of [
    'Welcome',
    `<img src="${RED}" width="90" alt="" />`,
    '<input formControlName="select" />',
  ]) {
    test(`${name} in the next item is not yet in the form, after ${first}`, async ({
      app,
      page,
    }) => {
      const [before, after] = await sameAsBare(async (way) => {
        const around = '<form [formGroup]="answers.group.controls.a">…</form>';
        await renderItems(app, way, `@if (d === 'b') { ${field} } @else { ${first} }`, { around });
        await app.painted(10);
        const before = await formState(page);
        await stepTo(app, way, 1);
        return [before, await formState(page)];
      }, SHOWS);
      expect(before.reactive[1]).toBe(true);
      expect(after).not.toEqual(before);
    });
  }
}

test('an async validator runs as often as in bare markup', async ({ app, page }) => {
  const [, forOneKey] = await sameAsBare(async (way) => {
    const content = '<input name="answer" ngModel labAsyncValidator />';
    await renderItems(app, way, content, { around: FORM, options: { transitionDuration: 30 } });
    for (let step = 1; step <= 8; step++) await stepTo(app, way, step % 3);
    const before = (await app.events('validated')).length;
    await inUse(page, 'input').press('x');
    await app.painted();
    return [before, (await app.events('validated')).length - before];
  });
  expect(forOneKey).toBe(1);
});

test("a label ticks its own item's box, also during a fade", async ({ app, page }) => {
  await sameAsBare(async (way) => {
    const content = '<label for="agree">Agree</label><input id="agree" type="checkbox" />';
    await renderItems(app, way, content, { options: { transitionDuration: 1e6 } });
    for (const index of [0, 1, 2]) {
      if (index) await askFor(app, way, index);
      if (way !== 'bare') await app.until('dissolveStart', index);
      await app.painted();
      await inUse(page, 'label').click({ force: true });
      await expect(inUse(page, 'input'), `${way} ${index}`).toBeChecked({ timeout: 3000 });
    }
  });
});

test("a field's name may be that of any member of its form", async ({ app, page }) => {
  await render(app, '');
  const names = await page.evaluate(() => {
    // Angular's own renderer needs these.
    const needed =
      /^(appendChild|insertBefore|parentNode|nextSibling|tagName|classList|remove|(add|remove)EventListener|(set|remove)Attribute|nodeType)$/;
    const names = ['constructor'];
    for (const name in document.createElement('form')) if (!needed.test(name)) names.push(name);
    return names;
  });
  const fields = `@for (name of it().names; track name) { <input type="hidden" [attr.name]="name" /> }`;
  const picture = `<img kenBurns [src]="d" alt="" style="height: 100px" /><input class="own" [title]="d" />`;
  const places = {
    'in the item': (way) => WAYS[way](`<form ngNoForm>${fields}${picture}</form>`),
    'round it': (way) => `<form ngNoForm>${fields}${WAYS[way](picture)}</form>`,
    'as the item': (way) =>
      WAYS[way](fields + picture).replace(
        /<div ((?:\[class|\*dissolve).*)<\/div>(?=\s*(}|<\/dissolve-))/s,
        '<form ngNoForm $1</form>',
      ),
  };
  for (const [place, templateOf] of Object.entries(places)) {
    for (const way of OURS) {
      const template = templateOf(way).replace(
        /<div \[dissolveTracks.*<\/div>/s,
        '<section [dissolveCarousel]="show" aria-label="Quiz">$&</section>',
      );
      await render(app, template, { items: RGB, names });
      for (const index of [1, 2]) {
        // Playwright's own locators trip over such a form.
        await expect
          .poll(() => page.evaluate(() => document.querySelector('.own')?.getAttribute('title')))
          .toBe(RGB[index - 1]);
        await app.painted(10);
        await page.mouse.click(20, 50);
        await page.evaluate(() => document.querySelector<HTMLElement>('.own')!.focus());
        await page.keyboard.press('ArrowRight');
        await askFor(app, way, index);
        await expect
          .poll(async () => app.errors.length || (await app.events('dissolveEnd')).length === index)
          .toBeTruthy();
        expect(app.errors, `${place}, ${way}`).toEqual([]);
      }
    }
  }
});

for (const first of ['a', 'Text']) {
  test(`an <iframe> player plays only in its turn, after ${first}`, async ({ app, page }) => {
    await page.route('**/player?*', (route) =>
      route.fulfill({
        contentType: 'text/html',
        body: `<script>parent.lab.events.push({ type: 'played', item: location.search })</script>`,
      }),
    );
    const [, , played] = await sameAsBare(async (way) => {
      const content = ['a', 'b', 'c'].map(
        (item) => `@if (d === '${item}') { <iframe src="/player?${item}"></iframe> }`,
      );
      await renderItems(app, way, `{{ d }} ${content.join('')}`, { items: [first, 'b', 'c'] });
      const states: any[] = [];
      for (const index of [0, 1, 2]) {
        if (index) await stepTo(app, way, index);
        await app.until('played', index + Number(first === 'a'));
        await app.painted(15);
        states.push({ played: await app.events('played'), frames: page.frames().length });
      }
      return states;
    });
    expect([played.played.at(-1).item, played.frames]).toEqual(['?c', 2]);
  });
}

test("ngSrc takes each item's own size", async ({ app, page }) => {
  const items = [300, 200, 100].map((height, at) => ({
    src: `${RGB[at]}?size=400x${height}`,
    height,
  }));
  const content = '<img [ngSrc]="d.src" width="400" [height]="d.height" priority alt="" />';
  for (const way of [...OURS, 'boxless']) {
    await renderItems(app, way, content, { items });
    for (const index of [1, 2]) await stepTo(app, way, index);
    await expect(inUse(page, 'img:not(.da-invisible *)')).toHaveJSProperty('height', 100);
  }
});

for (const [name, image] of Object.entries({
  lazy: `<div style="height: 9000px"></div><img loading="lazy" src="${GREEN}?own" width="9" height="9" />`,
  loading: `<img src="${GREEN}?slow" width="9" height="9" />`,
})) {
  for (const way of OURS) {
    test(`a ${name} image that is projected into an item is still there when that comes back: ${way}`, async ({
      app,
      page,
    }) => {
      const release = await holdReplies(page, '**/*?slow');
      const child = WAYS[way](`{{ d }} @if (d === 'a') { <ng-content /> }`);
      await render(app, `<lab-child>${image}</lab-child>`, {
        child,
        items: ['a', 'b', 'c'],
        options: { loadTimeout: 300 },
      });
      const own = (await page.locator('img').elementHandle())!;
      await stepTo(app, way, 1);
      release();
      await stepTo(app, way, 0);
      await own.scrollIntoViewIfNeeded({ timeout: 3000 });
      await expect.poll(() => own.evaluate((img: any) => img.naturalWidth), way).toBe(640);
    });
  }
}

test('pictures that never answer do not use up the connections', async ({ app, page }) => {
  for (const [way, query] of OURS.flatMap((way) => [
    [way, ''],
    [way, '?animations'],
  ])) {
    const hanging = Array.from({ length: 8 }, (_, n) => `${GREEN}?fault=hang&${way}=${n}`);
    await renderItems(app, way, '<img [src]="d" alt="" />', {
      items: [RED, ...hanging, `${BLUE}?${way}${query}`],
      query,
    });
    for (let index = 2; index <= 8; index++) {
      const requested = page.waitForRequest((request) => request.url().endsWith(`=${index - 1}`));
      await askFor(app, way, index);
      await requested;
    }
    await stepTo(app, way, 9);
    await app.expectSeen([0, 0, 255]);
  }
});

test.describe('while the next item with fields waits for its picture', () => {
  const content = `<input name="answer" [ngModel]="d" [title]="d" /> @if (d === 'b') { ${slow()} }`;
  const answerOf = async (page) => (await formState(page)).sent;

  test('the form holds that item alone, and the old one is still seen', async ({ app, page }) => {
    await holdReplies(page, '**/*?slow');
    await sameAsBare(async (way) => {
      await renderItems(app, way, content, { around: FORM });
      await askFor(app, way, 1);
      await app.painted(10);
      if (way !== 'bare') await expect(page.getByTitle('a')).toBeVisible();
      return formState(page);
    });
  });

  test('a step back gives a first item that works', async ({ app, page }) => {
    await holdReplies(page, '**/*?slow');
    await sameAsBare(async (way) => {
      await renderItems(app, way, content, { around: FORM });
      await askFor(app, way, 1);
      await app.painted();
      await askFor(app, way, 0);
      await expect(page.locator('input')).toHaveCount(1);
      await page.locator('input').fill('Typed');
      return formState(page);
    });
  });

  test('a pause does not leave the visitor with a form that is dead', async ({ app, page }) => {
    for (const way of SHOWS) {
      const release = await holdReplies(page, '**/*?slow*');
      await renderItems(app, way, content.replace('?slow', `?slow&${way}`), {
        around: FORM,
        options: { interval: 300 },
      });
      await expect(page.getByTitle('b')).toBeAttached();
      await app.call('pause');
      release();
      await app.until('dissolveEnd');
      await inUse(page, 'input').fill('Typed');
      expect(await answerOf(page)).toEqual([['answer', 'Typed']]);
    }
  });
});

for (const fault of ['404', 'hang']) {
  test(`an item with fields comes in without its picture: ${fault}`, async ({ app, page }) => {
    for (const way of OURS) {
      const content = `<img [src]="'${RED}?fault=${fault}&' + d" width="600" height="200" alt="" /><input [title]="d" />`;
      await renderItems(app, way, content, { options: { loadTimeout: 300 } });
      await inUse(page, '[title=a]').fill('Typed');
      await stepTo(app, way, 1);
      await inUse(page, '[title=b]').fill('Typed');
      expect(await app.events('slideError')).toEqual([]);
    }
  });
}

test('quick steps and a new list never leave two views with fields alive', async ({
  app,
  page,
}) => {
  for (const [way, sequence] of [
    ['box', false],
    ['box', true],
    ['slide', false],
    ['swap', false],
  ]) {
    const content = `{{ d }} @if (d !== 'plain') { <input labRegister="answer" [title]="d" /> }`;
    await renderItems(app, way, content, { items: ['a', 'plain', 'b', 'c'], sequence });
    for (const [index, frames] of [
      [1, 4],
      [2, 0],
      [3, 1],
      [2, 6],
      [0, 20],
      [3, 3],
      [1, 0],
      [2, 0],
    ]) {
      await askFor(app, way, index);
      await app.painted(frames);
    }
    await expect(page.locator('input')).toHaveCount(1);
    await expect(inUse(page, 'input')).toHaveAttribute('title', 'b');
    expect(
      await page.evaluate(() => [lab.registered.answer?.title, lab.mostRegistered]),
      `${way}`,
    ).toEqual(['b', 1]);
  }
});

test.describe('views without fields', () => {
  const content = `<b labRegister="{{ d }}"><button>{{ d }}</button></b> @if (d === 'c') { <input />${slow()} }`;
  const alive = (page) => page.evaluate(() => Object.keys(lab.registered).sort().join(''));

  for (const way of SHOWS) {
    test(`are rendered ahead, and stay alive while they leave: ${way}`, async ({ app, page }) => {
      await renderItems(app, way, content, {
        items: ['a', 'b', 'a2'],
        options: { transitionDuration: 1e6 },
      });
      await expect.poll(() => alive(page)).toBe('ab');
      await askFor(app, way, 1);
      await app.until('dissolveStart');
      await app.painted();
      expect(await alive(page)).toMatch(/^a.*b$/);
    });

    test(`are not rendered again for a goTo() to the next item: ${way}`, async ({ app, page }) => {
      await renderItems(app, way, content);
      const ahead = await page.locator('button', { hasText: 'b' }).elementHandle();
      await stepTo(app, way, 1);
      expect(await ahead!.isVisible()).toBe(true);
    });

    test(`have the pictures of a next item with fields fetched, but not its view: ${way}`, async ({
      app,
      page,
    }) => {
      const lazy = content.replace('<img', '<img loading="lazy"');
      const requests = await renderItems(app, way, lazy, { items: ['a', 'c'] });
      await expect.poll(() => requests.join()).toContain('?slow');
      expect(await alive(page)).toBe('a');
      expect(await app.call('isLoading')).toBe(false);
    });

    test(`have the next picture fetched in a form, and no other: ${way}`, async ({ app, page }) => {
      const fetched = async (attributes) => {
        const items = RGB.map((url) => ({ src: `${url}?${attributes.length}` }));
        const content = `<img [src]="d.src" ${attributes} alt="" />`;
        const requests = await renderItems(app, way, content, { items, around: FORM });
        await expect(page.locator('img')).toHaveJSProperty('complete', true);
        await app.painted(30);
        return [...new Set(requests.flatMap((url) => /(\w{6})\.jpg/.exec(url)?.[1] ?? []))];
      };
      await expect.poll(() => fetched('')).toEqual(['ff0000', '00ff00']);
      expect(await fetched(`[srcset]="d.src + '&small'"`)).toEqual(['ff0000']);
    });

    test(`follow a drag inside a form: ${way}`, async ({ app, page }) => {
      const around =
        way === 'box' ? '<form [dissolveCarousel]="show" aria-label="Rooms">…</form>' : FORM;
      await renderItems(app, way, '<img [src]="d" alt="" />', { items: RGB, around });
      await app.expectSeen([255, 0, 0]);
      const touch = await finger(page);
      await touch.drag([500, 100], [-320, 0]);
      await app.expectSeen([128, 128, 0]);
      await touch.lift();
      await app.expectSeen([0, 255, 0]);
    });
  }
});

test('itemA and itemB with fields: the hidden one is in no form, and a warning says to use tracks', async ({
  app,
  page,
}) => {
  const warnings: string[] = [];
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
  const track = (item) =>
    `<p [class]="show.${item}.klass"><input name="answer" [value]="show.${item}.data" /></p>`;
  await render(
    app,
    `<form ngNoForm><div [dissolveTracks]="show">${track('itemB')}${track('itemA')}</div></form>`,
    { items: ['a', 'b', 'c'] },
  );
  for (const [index, item] of ['a', 'b', 'c'].entries()) {
    if (index) await stepTo(app, 'box', index);
    await expect.poll(async () => (await formState(page)).sent).toEqual([['answer', item]]);
    await expect(inUse(page, 'input')).toHaveValue(item);
  }
  expect(warnings).toEqual([expect.stringContaining('show.tracks')]);

  await renderItems(app, 'box', '<input />', { around: FORM });
  await stepTo(app, 'box', 1);
  expect(warnings).toHaveLength(1);
});
