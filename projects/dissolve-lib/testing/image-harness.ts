import { type BaseHarnessFilters, HarnessPredicate } from '@angular/cdk/testing';
import { SettlingHarness } from './settling-harness';

const SHOWN = ':scope > img[data-framed]:not([data-turn]), :scope > picture:not([data-turn]) > img';

/** Reads a `<dissolve-image>` in a test. */
export class DissolveImageHarness extends SettlingHarness {
  /** What a harness loader looks for. */
  static readonly hostSelector = 'dissolve-image';

  /** Chooses an image, by its `alt`, a selector or an ancestor. */
  static with(
    filters: BaseHarnessFilters & { alt?: string | RegExp } = {},
  ): HarnessPredicate<DissolveImageHarness> {
    return new HarnessPredicate(DissolveImageHarness, filters).addOption(
      'alt',
      filters.alt,
      (harness, alt) => HarnessPredicate.stringMatches(harness.getAlt(), alt),
    );
  }

  /** `'empty'`, `'loading'`, `'shown'` or `'failed'`. */
  async getState(): Promise<string | null> {
    await this.settle();
    return (await this.host()).getAttribute('data-state');
  }

  /** The `src` of the picture in view, which may be the fallback. */
  async getPictureSrc(): Promise<string | null> {
    return (await this.find(SHOWN))?.getAttribute('src') ?? null;
  }

  /** The name that a screen reader gets. */
  async getAlt(): Promise<string | null> {
    const picture = await this.find(SHOWN);
    return picture ? picture.getAttribute('alt') : (await this.host()).getAttribute('aria-label');
  }

  /** The text of the projected content, while that shows. */
  async getText(): Promise<string> {
    await this.settle();
    return (await this.host()).text();
  }
}
