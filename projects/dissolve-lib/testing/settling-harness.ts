import { ComponentHarness, type TestElement } from '@angular/cdk/testing';

/** Enough rounds to load and show a view that needs no network, and to preload the next. */
const SETTLING_ROUNDS = 8;

/** The components never keep an app unstable, so `whenStable` alone does not wait for them. */
export abstract class SettlingHarness extends ComponentHarness {
  /** @internal */
  protected async settle(): Promise<void> {
    for (let round = 0; round < SETTLING_ROUNDS; round++) await this.forceStabilize();
  }

  /** @internal */
  protected async find(selector: string): Promise<TestElement | null> {
    await this.settle();
    return this.locatorForOptional(selector)();
  }
}
