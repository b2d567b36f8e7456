import type { DissolveSize, ɵFeatureSet as FeatureSet } from 'dissolve-lib/core';
import type { Layer } from 'dissolve-lib/engine/layers';
import type { SettingSignals } from './settings';
import type { Status } from './status';

/** What a slide's layer knows of the slideshow round it. */
export interface SlideHost {
  readonly element: HTMLElement;
  readonly settings: SettingSignals;
  readonly status: Status;
  readonly features: FeatureSet | undefined;
  readonly nonce: string | null;
  /** Whether a server renders it, or has. The first slide then does not wait to be measured. */
  readonly served: boolean;
  /** Whether it plays, which it never does on a server. */
  started(): boolean;
  /** How long one fade lasts, in ms. */
  fadeTime(): number;
  hasNext(): boolean;
  /** The layers that are in view. */
  inView(): HTMLElement[];
  /** Measures the box that the slides fill. */
  box(): DissolveSize | undefined;
  setPaused(paused: boolean): void;
  /** Something that the player asks of a layer has changed. */
  refresh(): void;
  /** A layer has something to show, or more than before, or has failed. */
  loadChanged(layer: Layer): void;
  /** A layer's picture was made for a smaller box. */
  renew(layer: Layer): void;
  report(error: unknown): void;
}
