import { type BaseHarnessFilters, HarnessPredicate, TestKey } from '@angular/cdk/testing';
import { SettlingHarness } from './settling-harness';

/** Picks one slideshow among several. */
export interface DissolveSlideshowHarnessFilters extends BaseHarnessFilters {
  /** Its accessible name. */
  label?: string | RegExp;
}

const SHOWN = '.dissolve-viewport > * > .dissolve-layer[data-state=shown]';

/** Reads and drives a `<dissolve-slideshow>` in a test, as a user would. */
export class DissolveSlideshowHarness extends SettlingHarness {
  static readonly hostSelector = 'dissolve-slideshow';

  static with(
    filters: DissolveSlideshowHarnessFilters = {},
  ): HarnessPredicate<DissolveSlideshowHarness> {
    return new HarnessPredicate(DissolveSlideshowHarness, filters).addOption(
      'label',
      filters.label,
      (harness, label) => HarnessPredicate.stringMatches(harness.getLabel(), label),
    );
  }

  /** The accessible name of the slideshow. */
  async getLabel(): Promise<string | null> {
    return (await this.host()).getAttribute('aria-label');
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

  /** Whether it is paused deliberately. Temporary holds, such as a hover, don't count. */
  async isPaused(): Promise<boolean> {
    return (await (await this.host()).getAttribute('data-paused')) !== null;
  }

  /** Whether pause/play, previous and next are shown. */
  async hasControls(): Promise<boolean> {
    return !!(await this.find('.dissolve-toggle'));
  }

  /** Presses pause, unless it is paused already. */
  async pause(): Promise<void> {
    if (!(await this.isPaused())) await this.#press('.dissolve-toggle', 'pause button');
  }

  /** Presses play, if it is paused. */
  async play(): Promise<void> {
    if (await this.isPaused()) await this.#press('.dissolve-toggle', 'play button');
  }

  /** Presses the next button. */
  next(): Promise<void> {
    return this.#press('.dissolve-next', 'next button');
  }

  /** Presses the previous button. */
  previous(): Promise<void> {
    return this.#press('.dissolve-previous', 'previous button');
  }

  /** Presses the indicator of a slide. Only the ten slides around the current one have one. */
  goTo(index: number): Promise<void> {
    const selector = `.dissolve-indicators [data-index="${index}"]`;
    return this.#press(selector, `indicator for index ${index}`);
  }

  /** Presses a key on the slideshow. This works without controls too. */
  async pressKey(key: 'ArrowLeft' | 'ArrowRight' | 'Home' | 'End'): Promise<void> {
    const { LEFT_ARROW, RIGHT_ARROW, HOME, END } = TestKey;
    const keys = { ArrowLeft: LEFT_ARROW, ArrowRight: RIGHT_ARROW, Home: HOME, End: END };
    await this.settle();
    await (await this.host()).sendKeys(keys[key]);
    await this.settle();
  }

  async #press(selector: string, name: string): Promise<void> {
    const button = await this.find(selector);
    if (!button) throw new Error(`dissolve-lib: this slideshow shows no ${name}.`);
    await button.click();
    await this.settle();
  }
}
