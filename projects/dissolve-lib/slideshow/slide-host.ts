import type { DissolveSize, ɵFeatureSet as FeatureSet } from 'dissolve-lib/core';
import type { Controller } from 'dissolve-lib/engine/controller';
import type { Layer } from 'dissolve-lib/engine/layers';
import type { SettingSignals } from './settings';

/** What a slide's layer knows of the slideshow around it. */
export interface SlideHost {
  readonly element: HTMLElement;
  readonly settings: SettingSignals;
  readonly controller: Controller;
  readonly features: FeatureSet | undefined;
  readonly nonce: string | null;
  /** Whether it is server-rendered. If so, the first slide does not wait to be measured. */
  readonly fromServer: boolean;
  /** How long one fade lasts, in ms. */
  fadeTime(): number;
  hasNext(): boolean;
  /** The layers that are in view. */
  inView(): HTMLElement[];
  /** Measures the box that the slides fill. */
  box(): DissolveSize | undefined;
  /** A layer has loaded its placeholder or its content, or has failed. */
  loadChanged(layer: Layer): void;
  /** A layer's picture was sized for a smaller box. */
  reload(layer: Layer): void;
  report(error: unknown): void;
}
