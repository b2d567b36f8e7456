import { type BaseHarnessFilters, HarnessPredicate, type TestElement } from '@angular/cdk/testing';
import { ControlsHarness } from './controls-harness';

/** Picks one carousel among several. */
export interface DissolveCarouselHarnessFilters extends BaseHarnessFilters {
  /** Its accessible name. */
  label?: string | RegExp;
}

const HOST = '.dissolve-carousel';
const IN_VIEW = [
  '.da-visible',
  '.da-shown',
  '[class*="da-for-"]:not(.da-leaving)',
  '.dissolve-viewport > * > .dissolve-layer[data-state=shown]',
].join();

/** Reads and drives an element with `[dissolveCarousel]` in a test, as a user would. */
export class DissolveCarouselHarness extends ControlsHarness {
  /** What a harness loader looks for. */
  static readonly hostSelector = HOST;

  /** Chooses a carousel, by its `label`, a selector or an ancestor. */
  static with(
    filters: DissolveCarouselHarnessFilters = {},
  ): HarnessPredicate<DissolveCarouselHarness> {
    return new HarnessPredicate(DissolveCarouselHarness, filters).addOption(
      'label',
      filters.label,
      (harness, label) => HarnessPredicate.stringMatches(harness.getLabel(), label),
    );
  }

  /** The index of the visible or incoming item, or `null` if there is none. */
  async getIndex(): Promise<number | null> {
    const index = await this.#state('current-index');
    return index ? Number(index) : null;
  }

  /** The accessible name of the slide in view, such as `'3 of 10'`. */
  async getSlideLabel(): Promise<string | null> {
    const track = await this.#track();
    // A track with a role of its own, such as an `<img>`, leaves the name to its box.
    const isNamed = await track?.getAttribute('aria-roledescription');
    const slide = isNamed ? track : await this.find('.dissolve-tracks[aria-roledescription]');
    return slide?.getAttribute('aria-label') ?? null;
  }

  /** The text of the visible or incoming item. */
  async getText(): Promise<string | null> {
    return (await this.#track())?.text() ?? null;
  }

  /** Whether a step is waiting for its item to load. */
  async isLoading(): Promise<boolean> {
    return (await this.#state('loading')) !== null;
  }

  /** Presses the dot of an item. */
  goTo(index: number): Promise<void> {
    return this.press(`[type=button][data-index="${index}"]`, `dot for index ${index}`);
  }

  /**
   * Leaves out what belongs to a nested carousel.
   * @internal
   */
  protected override async find(selector: string): Promise<TestElement | null> {
    await this.settle();
    const host = await this.host();
    let nested = `${HOST} ${HOST}`;
    while (await host.matchesSelector(nested)) nested += ` ${HOST}`;
    for (const element of await this.locatorForAll(selector)()) {
      if (!(await element.matchesSelector(`${nested} *`))) return element;
    }
    return null;
  }

  /** In the first half of a sequence, the incoming item is still hidden. */
  async #track(): Promise<TestElement | null> {
    return (await this.find(IN_VIEW)) ?? this.find('.da-hidden');
  }

  async #state(name: string): Promise<string | null> {
    await this.settle();
    return (await this.host()).getAttribute(`data-${name}`);
  }
}
