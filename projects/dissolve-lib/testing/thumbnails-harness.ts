import { type BaseHarnessFilters, HarnessPredicate } from '@angular/cdk/testing';
import { SettlingHarness } from './settling-harness';

/** Reads and drives a `<dissolve-thumbnails>` in a test, as a user would. */
export class DissolveThumbnailsHarness extends SettlingHarness {
  /** What a harness loader looks for. */
  static readonly hostSelector = 'dissolve-thumbnails';

  /** Chooses a strip, by a selector or an ancestor. */
  static with(filters: BaseHarnessFilters = {}): HarnessPredicate<DissolveThumbnailsHarness> {
    return new HarnessPredicate(DissolveThumbnailsHarness, filters);
  }

  /** The index of the current thumbnail, or `null` if there is none. */
  async getIndex(): Promise<number | null> {
    const index = await (await this.find('[aria-current]'))?.getAttribute('data-index');
    return index ? Number(index) : null;
  }

  /** The indexes of the rendered thumbnails, which are those in or near the visible part. */
  async getIndexes(): Promise<number[]> {
    await this.settle();
    const buttons = await this.locatorForAll('button[data-index]')();
    return Promise.all(
      buttons.map(async (button) => Number(await button.getAttribute('data-index'))),
    );
  }

  /** The `src` of a thumbnail's picture. */
  async getPictureSrc(index: number): Promise<string | null> {
    return (await this.find(`[data-index="${index}"] img`))?.getAttribute('src') ?? null;
  }

  /** Presses a thumbnail. */
  async goTo(index: number): Promise<void> {
    const button = await this.find(`[data-index="${index}"]`);
    if (!button) throw new Error(`dissolve-lib: no thumbnail for index ${index} is in the page.`);
    await button.click();
    await this.settle();
  }
}
