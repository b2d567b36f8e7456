import type { Injector, TemplateRef, WritableSignal } from '@angular/core';
import type { TrackBy } from 'dissolve-lib/util';

/** The field of `history.state` that marks an entry as a viewer's. */
export const HISTORY_MARK = 'dissolveViewer';

/** What the app's template for the viewer's buttons can read. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- untyped templates must compile
export interface DissolveViewerContext<T = any> {
  /** The item in view. */
  readonly $implicit: T;
  /** Its index in the list. */
  readonly index: number;
}

/** A slideshow or a service in the page that should show the same picture as the viewer. */
export interface Follower {
  goTo(index: number): void;
  currentIndex(): number;
  currentElement(): Element | undefined;
}

/** One opening of the viewer: what the service passes to the lazily loaded dialog. */
export interface ViewerSession {
  readonly slides: () => readonly unknown[];
  /** The dialog writes it, and follows when the app does. */
  readonly index: WritableSignal<number>;
  /** Set it to close the viewer. */
  readonly closing: WritableSignal<boolean>;
  readonly history: boolean;
  readonly buttons: TemplateRef<DissolveViewerContext> | undefined;
  readonly trackBy: TrackBy<unknown> | undefined;
  readonly injector: Injector;
  readonly follower: Follower | undefined;
  /** The route for which it was opened, without its parameters. */
  readonly page: string;
  /** The element that a picture opens from and closes to, if it is in the page. */
  originOf(index: number): Element | null | undefined;
  /** The dialog calls it once it has been removed. */
  onClosed(): void;
}

/** The part of the viewer that may be loaded lazily. */
export interface DialogCode {
  openDialog(session: ViewerSession): void;
  /** Takes over the history entry of a viewer that was open when the page was reloaded. */
  adoptHistoryEntry(injector: Injector): void;
}
