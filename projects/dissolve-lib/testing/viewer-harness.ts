import { SettlingHarness } from './settling-harness';
import { DissolveSlideshowHarness } from './slideshow-harness';

/** Reads and drives an open viewer in a test. It is in the body, so use the document root loader. */
export class DissolveViewerHarness extends SettlingHarness {
  /** What a harness loader looks for. */
  static readonly hostSelector = 'dissolve-viewer';

  /** The index of the picture in view, or `null` if there is none. */
  async getIndex(): Promise<number | null> {
    return (await this.#slideshow()).getIndex();
  }

  /** The `src` of that picture. */
  async getPictureSrc(): Promise<string | null> {
    const picture = await this.find('[data-state=shown] > picture > img');
    return picture?.getAttribute('src') ?? null;
  }

  /** Its caption; empty if it has none. */
  async getCaption(): Promise<string> {
    return (await this.find('.dissolve-viewer-caption'))!.text();
  }

  /** What it shows of its position, such as `'3 / 12'`. */
  async getCounter(): Promise<string> {
    return (await this.find('.dissolve-viewer-counter'))!.text();
  }

  /** Whether it is paused, as it is when it opens. */
  async isPaused(): Promise<boolean> {
    return (await this.#slideshow()).isPaused();
  }

  /** Whether the picture in view is enlarged. */
  async isZoomed(): Promise<boolean> {
    return !!(await this.find('[data-zoomed]'));
  }

  /** Presses the button for the next picture. */
  next(): Promise<void> {
    return this.#press('next');
  }

  /** Presses the button for the previous picture. */
  previous(): Promise<void> {
    return this.#press('previous');
  }

  /** Presses the button that plays and pauses. */
  togglePlay(): Promise<void> {
    return this.#press('play');
  }

  /** Presses the button that zooms in and out. */
  toggleZoom(): Promise<void> {
    return this.#press('zoom');
  }

  /** Presses the button that closes it. */
  close(): Promise<void> {
    return this.#press('close');
  }

  async #slideshow(): Promise<DissolveSlideshowHarness> {
    await this.settle();
    return this.locatorFor(DissolveSlideshowHarness)();
  }

  async #press(name: string): Promise<void> {
    const button = await this.find(`.dissolve-viewer-${name}`);
    if (!button) throw new Error(`dissolve-lib: this viewer shows no ${name} button.`);
    await button.click();
    await this.settle();
  }
}
