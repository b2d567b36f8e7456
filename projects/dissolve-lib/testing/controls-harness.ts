import { TestKey } from '@angular/cdk/testing';
import { SettlingHarness } from './settling-harness';

/** What the harnesses of the slideshow and of the carousel share. */
export abstract class ControlsHarness extends SettlingHarness {
  /** Its accessible name. */
  async getLabel(): Promise<string | null> {
    return (await this.host()).getAttribute('aria-label');
  }

  /** Whether it is paused deliberately. Temporary holds, such as a hover, don't count. */
  async isPaused(): Promise<boolean> {
    return (await (await this.host()).getAttribute('data-paused')) !== null;
  }

  /** Presses pause, unless it is paused already. */
  async pause(): Promise<void> {
    if (!(await this.isPaused()))
      await this.press('[dissolveToggle]:not([hidden])', 'pause button');
  }

  /** Presses play, if it is paused. */
  async play(): Promise<void> {
    if (await this.isPaused()) await this.press('[dissolveToggle]:not([hidden])', 'play button');
  }

  /** Presses the next button. */
  next(): Promise<void> {
    return this.press('[dissolveNext]', 'next button');
  }

  /** Presses the previous button. */
  previous(): Promise<void> {
    return this.press('[dissolvePrevious]', 'previous button');
  }

  /** Presses a key on it. This works without controls too. */
  async pressKey(key: 'ArrowLeft' | 'ArrowRight' | 'Home' | 'End'): Promise<void> {
    const { LEFT_ARROW, RIGHT_ARROW, HOME, END } = TestKey;
    const keys = { ArrowLeft: LEFT_ARROW, ArrowRight: RIGHT_ARROW, Home: HOME, End: END };
    await this.settle();
    await (await this.host()).sendKeys(keys[key]);
    await this.settle();
  }

  /** @internal */
  protected async press(selector: string, name: string): Promise<void> {
    const button = await this.find(selector);
    if (!button) {
      const isSlideshow = await (await this.host()).matchesSelector('dissolve-slideshow');
      throw new Error(
        `dissolve-lib: this ${isSlideshow ? 'slideshow' : 'carousel'} shows no ${name}.`,
      );
    }
    await button.click();
    await this.settle();
  }
}
