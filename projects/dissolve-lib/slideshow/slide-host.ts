import type { Injector } from '@angular/core';
import type { DissolveFeature, DissolveSize } from 'dissolve-lib/core';
import type { Layer } from 'dissolve-lib/engine/layers';
import type { Preparer } from './preparer';
import type { SettingSignals } from './settings';
import type { Status } from './status';

/** What a slide's layer knows of the slideshow round it. */
export interface SlideHost {
  readonly settings: SettingSignals;
  readonly status: Status;
  readonly features: readonly DissolveFeature[];
  readonly preparer: Preparer;
  readonly injector: Injector;
  readonly nonce: string | null;
  /** Whether the slides are the app's own template, rather than pictures. */
  hasTemplate(): boolean;
  /** How long one fade lasts, in ms. */
  fadeTime(): number;
  hasNext(): boolean;
  /** Measures the box that the slides fill. */
  box(): DissolveSize | undefined;
  setPaused(paused: boolean): void;
  /** Something that the player asks of a layer has changed. */
  refresh(): void;
  /** A layer has something to show, or more than before, or has failed. */
  loadChanged(layer: Layer): void;
  report(error: unknown): void;
}
