// Each answer goes to its own item, in every kind of form.
import { expect, test } from '../support/lab';
import { formState, inUse, renderItems, sameAsBare, stepTo } from '../support/views';

/** `bind` gives the attributes of the field of one kind. */
const fieldsWith = (bind) => `
  <input class="text" ${bind('text')} />
  @for (choice of ['a', 'b', 'c']; track choice) {
    <input type="radio" [class]="choice" [value]="choice" ${bind('radio')} />
  }
  <input type="checkbox" ${bind('checkbox')} />
  <select ${bind('select')}><option value=""></option><option>a</option><option>b</option><option>c</option></select>`;

const FORM = '<form>…</form>';
const model = (kind) => `[(ngModel)]="answers.plain[d].${kind}"`;

/** Each has the markup round the items, the binding of a field, and the markup round one item's fields. */
const FORMS: Record<string, [string, (kind) => string, string?]> = {
  'native, fixed names': ['<form ngNoForm>…</form>', (kind) => `name="${kind}"`],
  'template-driven, fixed names': [FORM, (kind) => `name="${kind}" ${model(kind)}`],
  'template-driven, fixed names, no model': [FORM, (kind) => `name="${kind}" ngModel required`],
  'template-driven, bound names': [FORM, (kind) => `[name]="d + '${kind}'" ${model(kind)}`],
  'template-driven, a group for each': [
    FORM,
    (kind) => `name="${kind}" ${model(kind)}`,
    '<div [ngModelGroup]="d">…</div>',
  ],
  'template-driven, no form': ['…', (kind) => `name="${kind}" ${model(kind)}`],
  'reactive, fixed names': [
    '<form [formGroup]="answers.group.controls.a">…</form>',
    (kind) => `formControlName="${kind}"`,
  ],
  'reactive, bound names': [
    '<form [formGroup]="answers.flat">…</form>',
    (kind) => `[formControlName]="d + '${kind}'"`,
  ],
  'reactive, a group for each': [
    '<div [formGroup]="answers.group">…</div>',
    (kind) => `formControlName="${kind}" required`,
    '<div [formGroupName]="d">…</div>',
  ],
  'reactive, no form': [
    '…',
    (kind) => `name="${kind}" [formControl]="answers.group.get([d, '${kind}'])"`,
  ],
  'signals, fixed fields': [
    '<form ngNoForm>…</form>',
    (kind) => `[formField]="answers.signals.a.${kind}"`,
  ],
  'signals, bound fields': [
    '<form ngNoForm>…</form>',
    (kind) => `[formField]="answers.signals[d].${kind}"`,
  ],
  'signals, no form': ['…', (kind) => `[formField]="answers.signals[d].${kind}"`],
};

const SETTINGS = {
  'at once': {},
  late: { late: true },
};

function shownAnswers(page) {
  return inUse(page, ':is(input, select)').evaluateAll((fields: any[]) =>
    fields.map(({ type, checked, value }) => (/radio|checkbox/.test(type) ? checked : value)),
  );
}

async function answer(page, item) {
  const force = { force: true };
  await inUse(page, '.text').fill(`Text for ${item}`);
  await inUse(page, `[type=radio].${item}`).click(force);
  if (item !== 'b') await inUse(page, '[type=checkbox]').click(force);
  await inUse(page, 'select').selectOption(item);
}

/** Answers three items and goes back to two. Gives what is seen and what is stored, on arrival and afterwards. */
async function fillIn(app, way, name, { late, ...state }: any) {
  const [around, bind, group = '…'] = FORMS[name];
  const fields = group.replace('…', () => fieldsWith(bind));
  await renderItems(app, way, `{{ d }} @if (!it().waiting) { ${fields} }`, {
    around,
    waiting: late,
    options: { transitionDuration: 30 },
    ...state,
  });
  const states: unknown[] = [];
  for (const [turn, index] of [0, 1, 2, 0, 1].entries()) {
    if (late) await app.set({ waiting: true });
    if (turn) await stepTo(app, way, index);
    if (late) await app.set({ waiting: false });
    await app.painted(late ? 3 : 1);
    await expect(inUse(app.page, '.text')).toHaveCount(1);
    states.push([await shownAnswers(app.page), await formState(app.page)]);
    if (turn > 2) continue;
    await answer(app.page, 'abc'[index]);
    states.push(await formState(app.page));
  }
  return states;
}

for (const name of Object.keys(FORMS)) {
  for (const [when, setting] of Object.entries(SETTINGS)) {
    test(`answers go where they do in bare markup: ${name}, fields ${when}`, async ({ app }) => {
      const states = await sameAsBare((way) => fillIn(app, way, name, setting));
      expect(JSON.stringify(states[5])).toContain('Text for c');
    });
  }
}

for (const name of [
  'template-driven, fixed names',
  'reactive, a group for each',
  'signals, no form',
]) {
  test(`and so they do with zone.js and @angular/animations, and in a sequence: ${name}`, async ({
    app,
  }) => {
    await sameAsBare((way) =>
      fillIn(app, way, name, { query: '?zone&animations', sequence: true }),
    );
  });
}

for (const name of ['template-driven, no form', 'reactive, no form', 'signals, no form']) {
  test(`saved answers show in fields that come late: ${name}`, async ({ app, page }) => {
    const shown = await sameAsBare(async (way) => {
      const content = `@if (it().loaded) { ${fieldsWith(FORMS[name][1])} }`;
      await renderItems(app, way, content, {
        saved: { text: 'Saved', radio: 'b' },
        options: { transitionDuration: 30 },
      });
      await app.set({ loaded: true });
      await expect.poll(() => shownAnswers(page)).toContain(true);
      await app.painted(10);
      await expect.poll(() => shownAnswers(page)).toContain(true);
      return shownAnswers(page);
    });
    expect(shown).toEqual(['Saved', false, true, false, false, '']);
  });
}
