import type { Injector, TemplateRef, WritableSignal } from '@angular/core';
import type { TrackBy } from 'dissolve-lib/util';

/** What the app's template for the viewer's buttons can read. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- untyped templates must compile
export interface DissolveViewerContext<T = any> {
  /** The item in view. */
  readonly $implicit: T;
  readonly index: number;
}

/** One opening of the viewer: what the service hands to the dialog, which is loaded later. */
export interface ViewerSession {
  readonly slides: () => readonly unknown[];
  /** The dialog writes it, and follows when the app does. */
  readonly index: WritableSignal<number>;
  /** Set to have it close. */
  readonly closing: WritableSignal<boolean>;
  readonly history: boolean;
  readonly buttons: TemplateRef<DissolveViewerContext> | undefined;
  readonly trackBy: TrackBy<unknown> | undefined;
  readonly injector: Injector;
  /** A slideshow in the page that is to show the same picture. */
  readonly follower: { goTo(index: number): void } | undefined;
  /** The element that a picture grows out of and shrinks into, if it is in the page. */
  originOf(index: number): Element | null | undefined;
  /** For the dialog to call, once nothing of it is left. */
  onClosed(): void;
}

/** The half of the viewer that may be loaded later. */
export interface DialogCode {
  openDialog(session: ViewerSession): void;
}
