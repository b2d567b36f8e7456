import {
  ErrorHandler,
  inject,
  Injectable,
  Injector,
  PendingTasks,
  type Signal,
  signal,
  type TemplateRef,
  untracked,
} from '@angular/core';
import { AsyncSubject, type Observable } from 'rxjs';
import { checkIndex, checkList, clamp, inSubscriberZone, type TrackBy } from 'dissolve-lib/util';
import type { DissolveViewerContext, ViewerSession } from 'dissolve-lib/viewer/session';
import type { DissolveSlideshow } from 'dissolve-lib/slideshow';

/** Where a picture grows out of. */
export type DissolveViewerOrigin =
  Element | DissolveSlideshow | ((index: number) => Element | null | undefined);

/** Options of `DissolveViewer.open`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a bare type fits any list
export interface DissolveViewerOptions<T = any> {
  /** The picture to open. Default: that of a slideshow in `origin`, else 0. */
  readonly index?: number;
  /** A slideshow is held while the viewer is open, and follows it. Default: none, and it fades in. */
  readonly origin?: DissolveViewerOrigin | null;
  /** Whether it adds an entry to the browser's history, so that Back closes it. Default: `true`. */
  readonly history?: boolean;
  /** More buttons for its bar. */
  readonly buttons?: TemplateRef<DissolveViewerContext<T>> | null;
  /** As on a slideshow. */
  readonly trackBy?: TrackBy<T>;
  /** Where its features and strings come from. Default: where the service is provided. */
  readonly injector?: Injector;
}

/** A viewer that is open. */
export interface DissolveViewerRef {
  /** The picture in view. */
  readonly index: Signal<number>;
  /** Emits the last index, and completes, once it has closed. */
  readonly closed: Observable<number>;
  goTo(index: number): void;
  close(): void;
}

/** Opens pictures to fill the window. The viewer itself is loaded when it is first needed. */
@Injectable({ providedIn: 'root' })
export class DissolveViewer {
  readonly #injector = inject(Injector);
  readonly #errors = inject(ErrorHandler);
  readonly #tasks = inject(PendingTasks);

  /** Give it a signal of the list, and that may change while it is open. */
  open<T>(
    slides: readonly T[] | Signal<readonly T[]>,
    options: DissolveViewerOptions<T> = {},
  ): DissolveViewerRef {
    const list = typeof slides === 'function' ? slides : () => slides;
    const { origin } = options;
    const show = origin && 'currentPicture' in origin ? origin : undefined;
    const count = checkList('slides', untracked(list)).length;
    const first = clamp(
      checkIndex(options.index ?? untracked(() => show?.currentIndex()) ?? 0),
      0,
      count - 1,
    );
    const index = signal(first);
    const closed = new AsyncSubject<number>();
    const release = show?.hold('offscreen');

    const session: ViewerSession = {
      slides: list,
      index,
      closing: signal(false),
      history: options.history ?? true,
      buttons: options.buttons ?? undefined,
      trackBy: options.trackBy as TrackBy<unknown>,
      injector: options.injector ?? this.#injector,
      follower: show,
      originOf: (at) => {
        if (show) return show.currentIndex() === at ? show.currentPicture()?.element : undefined;
        if (typeof origin === 'function') return origin(at);
        return at === first ? (origin as Element | undefined) : undefined;
      },
      onClosed: () => {
        release?.();
        closed.next(untracked(index));
        closed.complete();
      },
    };
    this.#show(session);
    return {
      index: index.asReadonly(),
      closed: inSubscriberZone(closed),
      goTo: (at) => untracked(() => index.set(checkIndex(at))),
      close: () => untracked(() => session.closing.set(true)),
    };
  }

  /** Fetches the viewer's code ahead of `open`, as when a pointer comes near. */
  preload(): void {
    // `open` tries again, and reports it.
    loadDialog().catch(() => undefined);
  }

  async #show(session: ViewerSession): Promise<void> {
    if (typeof ngServerMode !== 'undefined' && ngServerMode) return session.onClosed();
    const address = location.pathname;
    const done = this.#tasks.add();
    try {
      const { openDialog } = await loadDialog();
      const stillWanted =
        !session.closing() && session.slides().length && location.pathname === address;
      if (stillWanted) openDialog(session);
      else session.onClosed();
    } catch (error) {
      this.#errors.handleError(error);
      session.onClosed();
    } finally {
      done();
    }
  }
}

function loadDialog(): Promise<{ openDialog(session: ViewerSession): void }> {
  return import('dissolve-lib/viewer/dialog');
}
