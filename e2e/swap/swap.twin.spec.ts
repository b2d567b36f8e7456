import { expect, expectColour, GREEN, holdReplies, record, test } from '../support/lab';
import { expectStill, goTo, render, WAYS } from '../support/twins';

const SLOW = `<img src="${GREEN}?slow" width="20" height="20" alt="" />`;

/** `@if (it().second) { b } @else { a }`, plain and in a swap. */
const BRANCHES = {
  plain: (a, b) => `@if (it().second) { <div>${b}</div> } @else { <div>${a}</div> }`,
  swap: (a, b) => `
    <dissolve-swap [effect]="it().effect">
      @if (it().second) { <div *dissolve>${b}</div> } @else { <div *dissolve>${a}</div> }
    </dissolve-swap>`,
};

async function expectSettled(app) {
  await app.painted();
  await expect(app.page.locator('[data-pending], .dissolve-layer + .dissolve-layer')).toHaveCount(
    0,
  );
  await expectStill(app);
}

/** Runs `outcome` with the plain branches and with the swap, and gives what both have found. */
async function sameOutcome(outcome) {
  const plain = await outcome(BRANCHES.plain);
  expect(await outcome(BRANCHES.swap)).toEqual(plain);
  return plain;
}

for (const query of ['', '?zone']) {
  for (const [name, press] of Object.entries({
    click: (page) => page.mouse.click(20, 10),
    'Enter on the button': (page) => page.keyboard.press('Enter'),
    'Enter in a field outside': (page) => page.locator('input').first().press('Enter'),
  })) {
    test(`Buy takes one order while the next view is loading: ${name} ${query}`, async ({
      app,
      page,
    }) => {
      await holdReplies(page, '**/*?slow');
      const orders = await sameOutcome(async (branches) => {
        const buy = `<button (click)="lab.events.push({ type: 'order' }); it.set({ second: true })">Buy</button>`;
        const template = `<form>${branches(buy, `Thank you ${SLOW}`)}<input /><input /></form>`;
        await render(app, template, { query });
        await page.getByRole('button').focus();
        for (let count = 0; count < 3; count++) await press(page).then(() => app.painted());
        return app.events('order');
      });
      expect(orders).toHaveLength(1);
    });
  }
}

test('a view whose value comes back in time works again, with its field in the form', async ({
  app,
  page,
}) => {
  await holdReplies(page, '**/*?slow');
  const content = `@if (d === 'a') { <input name="region" ngModel /> } @else { ${SLOW} }`;
  await render(app, `<form>${WAYS.swap(content)}</form>`, { items: ['a', 'b'] });
  await page.locator('input').fill('North');
  await app.set({ index: 1 });
  await app.painted();
  await app.set({ index: 0 });
  await expectSettled(app);
  // As under `@if`, it is a new view.
  await page.locator('input').click();
  await page.keyboard.type('Sea');
  expect(await page.evaluate(() => lab.ngForm().value)).toEqual({ region: 'Sea' });
});

const FORMS = {
  'the same name': ['<input name="region" ngModel />', '<input name="region" ngModel required />'],
  'the same name, and a slow image': [
    '<input name="region" ngModel />',
    `<input name="region" ngModel required /><img src="${GREEN}?delay=300" />`,
  ],
  'other names': [
    '<input name="state" ngModel required />',
    '<input name="region" ngModel required />',
  ],
  groups: [
    '<div ngModelGroup="address"><input name="state" ngModel /></div>',
    '<div ngModelGroup="address"><input name="region" ngModel required /></div>',
  ],
  'a validator that goes': [
    '<input name="region" ngModel minlength="9" />',
    '<input name="region" ngModel />',
  ],
};

for (const [name, [a, b]] of Object.entries(FORMS)) {
  const valuesOf = async (app, change) => {
    const state = () => app.page.evaluate(() => [lab.ngForm().value, lab.ngForm().valid]);
    const field = app.page.locator('input:not([inert] *)');
    const states: unknown[] = [];
    for (const [turn, text] of ['Old', 'New', 'Again'].entries()) {
      if (turn) await change(turn);
      await app.painted();
      states.push(await state());
      await field.fill(text);
      states.push(await state());
    }
    return states;
  };

  test(`an ngModel form has the value that it has with @if: ${name}`, async ({ app }) => {
    await sameOutcome(async (branches) => {
      await render(app, `<form>${branches(a, b)}</form>`);
      return valuesOf(app, (turn) =>
        app.set({ second: turn === 1 }).then(() => expectSettled(app)),
      );
    });
  });

  test(`so it has round template slides and a box: ${name}`, async ({ app }) => {
    const content = `@switch (d) { @case (1) { ${a} } @case (2) { ${b} } @default { ${a} } }`;
    const valuesWith = async (way) => {
      await render(app, `<form>${WAYS[way](content)}</form>`, { items: [1, 2, 3] });
      return valuesOf(app, (turn) => goTo(app, way, turn));
    };
    const bare = await valuesWith('bare');
    for (const way of ['slide', 'box']) expect(await valuesWith(way), way).toEqual(bare);
  });
}

test('a projected field is in the form whenever it is with @if', async ({ app, page }) => {
  const states = await sameOutcome(async (branches) => {
    const child = branches('<ng-content />', 'Away');
    await render(app, '<form><lab-child><input name="region" ngModel /></lab-child></form>', {
      child,
    });
    await page.locator('input').fill('North');
    const states: unknown[] = [];
    for (const [second, settles] of [
      [true, true],
      [false, true],
      [true, false],
      [false, true],
    ]) {
      await app.set({ second });
      await (settles ? expectSettled(app) : app.painted());
      const read = () => [lab.ngForm().value, [...new FormData(document.forms[0])]];
      if (settles) states.push(await page.evaluate(read));
    }
    return states;
  });
  expect(states.at(-1)).toEqual([{ region: 'North' }, [['region', 'North']]]);
});

test('a reactive form has the value that it has with @if', async ({ app, page }) => {
  await sameOutcome(async (branches) => {
    const [a, b] = ['minlength="9"', ''].map(
      (rule) => `<input formControlName="region" ${rule} />`,
    );
    await render(app, `<form [formGroup]="group">${branches(a, b)}</form>`);
    await page.locator('input').fill('Old');
    await app.set({ second: true });
    await expectSettled(app);
    const before = await page.locator('input').inputValue();
    await page.locator('input').fill('New');
    return [before, await page.evaluate(() => [lab.page.group.value, lab.page.group.valid])];
  });
});

test('a dropdown with a z-index lies above the next swap', async ({ app }) => {
  const colour = await sameOutcome(async (branches) => {
    const menu =
      '<div style="position: absolute; z-index: 9; width: 640px; height: 200px; background: #0f0"></div>';
    const below = '<div style="height: 300px; background: #f00"></div>';
    await render(app, branches('Closed', `Open ${menu}`) + branches(below, below));
    await app.set({ second: true });
    await expectSettled(app);
    return (await app.frame()).at(0.5, 0.4);
  });
  expect(colour).toEqual([0, 255, 0]);
});

for (const [name, more] of Object.entries({
  'at once': '',
  'after a slow image': `<img src="${GREEN}?delay=300" width="9" height="9" />`,
})) {
  for (const method of ['scrollIntoView', 'focus']) {
    test(`${method}() in a new view scrolls the page there, ${name}`, async ({ app, page }) => {
      const top = await sameOutcome(async (branches) => {
        const long = `${more}<div style="height: 2000px"></div><input labAfterRender="${method}" /><div style="height: 100px"></div>`;
        await render(app, `${branches('Short', long)}<div style="height: 900px">Footer</div>`);
        await app.set({ second: true });
        await expectSettled(app);
        return page.evaluate(() => Math.round(scrollY / 5) * 5);
      });
      expect(top).toBeGreaterThan(1500);
    });
  }
}

for (const [name, projection] of Object.entries({
  alone: '<ng-content *dissolve />',
  'in an element': '<div *dissolve><ng-content /></div>',
})) {
  test(`projected content, ${name}, that goes and comes back leaves no blank frame`, async ({
    app,
    page,
  }) => {
    const box = (colour) => `style="height: 300px; margin: 0; background: ${colour}"`;
    const child = `
      <dissolve-swap>
        @if (it().away) { <p *dissolve ${box('#f00')}></p> } @else { ${projection} }
      </dissolve-swap>`;
    await render(app, `<lab-child><p id="own" ${box('#0f0')}></p></lab-child>`, { child });
    await app.expectSeen([0, 255, 0]);
    const own = await page.locator('#own').elementHandle();
    const frames = await record(page, async () => {
      for (const frames of [0, 6]) {
        await app.set({ away: true });
        await app.painted(frames);
        await app.set({ away: false });
        await expectSettled(app);
      }
    });
    const sums = frames.map((frame) => frame.at(0.5, 0.4)).map(([red, green]) => red + green);
    expect(sums.filter((sum) => Math.abs(sum - 255) > 6)).toEqual([]);
    expect(await own!.evaluate((element) => element.isConnected)).toBe(true);
    await expect(page.locator('#own')).toHaveCount(1);
  });
}

test('an @if with no @else fades in the first time too', async ({ app, page }) => {
  const template = `
    <dissolve-swap transitionDuration="1000000" easing="linear" style="height: 300px">
      @if (it().shown) { <div *dissolve style="height: 300px; background: #0f0"></div> }
    </dissolve-swap>`;
  await render(app, template);
  await app.painted();
  await app.set({ shown: true });
  await expect(page.locator('[data-state=leaving]')).toHaveCount(1, { timeout: 5000 });
  expectColour((await app.frameAt(0.5)).at(0.5, 0.4), [0, 128, 0]);
});
