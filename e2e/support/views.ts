import { expect } from './lab';
import { goTo, render, WAYS } from './twins';

export const OURS = ['box', 'slide', 'swap'];

/** The elements that are neither hidden nor on their way out. */
export const inUse = (page, selector) => page.locator(`${selector}:not([inert], [inert] *)`);

/** Renders `content` in one way, for the items a, b and c. `around` is the markup round it, with `…` for its place. */
export async function renderItems(app, way, content, { around = '…', ...state }: any = {}) {
  const template = around.replace('…', () => WAYS[way](content));
  const requests = await render(app, template, { items: ['a', 'b', 'c'], ...state });
  await app.painted();
  return requests;
}

/** Shows another item, and waits until the last has gone. */
export async function stepTo(app, way, index) {
  await goTo(app, way, index);
  await app.painted(2);
}

/** Runs `outcome` with the bare markup and in each of `ways`. Gives what all have found. */
export async function sameAsBare(outcome, ways = OURS) {
  const bare = await outcome('bare');
  for (const way of ways) expect.soft(await outcome(way), way).toEqual(bare);
  return bare;
}

/** What the page's forms hold, natively and for Angular. */
export function formState(page) {
  return page.evaluate(() => {
    const { plain, group, flat, model } = lab.page.answers;
    const [form] = document.forms;
    const ngForm = lab.ngForm();
    return {
      sent:
        form &&
        [...new FormData(form)].map(([name, value]) => [name.replace(/^ng\.form\d+/, ''), value]),
      ngForm: ngForm && [ngForm.value, ngForm.valid],
      plain,
      reactive: [group.value, group.valid, flat.value],
      signals: model(),
    };
  });
}
