import { type BaseHarnessFilters, HarnessPredicate } from '@angular/cdk/testing';
import { ControlsHarness } from './controls-harness';

/** Picks one slideshow among several. */
export interface DissolveSlideshowHarnessFilters extends BaseHarnessFilters {
  /** Its accessible name. */
  label?: string | RegExp;
}

const SHOWN = '.dissolve-viewport > * > .dissolve-layer[data-state=shown]';

/** Reads and drives a `<dissolve-slideshow>` in a test, as a user would. */
export class DissolveSlideshowHarness extends ControlsHarness {
  /** What a harness loader looks for. */
  static readonly hostSelector = 'dissolve-slideshow';

  /** Chooses a slideshow, by its `label`, a selector or an ancestor. */
  static with(
    filters: DissolveSlideshowHarnessFilters = {},
  ): HarnessPredicate<DissolveSlideshowHarness> {
    return new HarnessPredicate(DissolveSlideshowHarness, filters).addOption(
      'label',
      filters.label,
      (harness, label) => HarnessPredicate.stringMatches(harness.getLabel(), label),
    );
  }

  /** The index of the visible or incoming slide, or `null` if there is none. */
  async getIndex(): Promise<number | null> {
    const index = await (await this.find(SHOWN))?.getAttribute('data-index');
    return index ? Number(index) : null;
  }

  /** The accessible name of the slide in view, such as `'3 of 10'`. */
  async getSlideLabel(): Promise<string | null> {
    return (await this.find(SHOWN))?.getAttribute('aria-label') ?? null;
  }

  /** The text of the slide in view: its caption, or what its template shows. */
  async getText(): Promise<string | null> {
    return (await this.find(SHOWN))?.text() ?? null;
  }

  /** The `src` of the first picture of the slide in view. */
  async getPictureSrc(): Promise<string | null> {
    const picture = await this.find(`${SHOWN} > img, ${SHOWN} > :not(.dissolve-stand-in) img`);
    return picture?.getAttribute('src') ?? null;
  }

  /** Whether pause/play, previous and next are shown. */
  async hasControls(): Promise<boolean> {
    return !!(await this.find('.dissolve-toggle'));
  }

  /** Presses the indicator of a slide. Only the ten slides around the current one have one. */
  goTo(index: number): Promise<void> {
    const selector = `.dissolve-indicators [data-index="${index}"]`;
    return this.press(selector, `indicator for index ${index}`);
  }
}
