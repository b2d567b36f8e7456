import { type BaseHarnessFilters, HarnessPredicate } from '@angular/cdk/testing';
import { SettlingHarness } from './settling-harness';

const SHOWN = ':scope > * > [data-state=shown]';

/** Reads a `<dissolve-swap>` in a test. */
export class DissolveSwapHarness extends SettlingHarness {
  /** What a harness loader looks for. */
  static readonly hostSelector = 'dissolve-swap';

  /** Chooses a swap, by a selector or an ancestor. */
  static with(filters: BaseHarnessFilters = {}): HarnessPredicate<DissolveSwapHarness> {
    return new HarnessPredicate(DissolveSwapHarness, filters);
  }

  /** The text of the visible or incoming view; empty for `null` and `undefined`. */
  async getText(): Promise<string> {
    return (await this.find(SHOWN))?.text() ?? '';
  }

  /** The `src` of the first picture of that view. */
  async getPictureSrc(): Promise<string | null> {
    return (await this.find(`${SHOWN} img`))?.getAttribute('src') ?? null;
  }

  /** Whether a new view is waiting for its pictures. */
  async isPending(): Promise<boolean> {
    await this.settle();
    return (await (await this.host()).getAttribute('data-pending')) !== null;
  }

  /** Whether an old view is still leaving. */
  async isDissolving(): Promise<boolean> {
    return !!(await this.find(':scope > * > [data-state=leaving]'));
  }
}
