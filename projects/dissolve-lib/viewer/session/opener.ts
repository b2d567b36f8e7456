import { Location } from '@angular/common';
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
import { AsyncSubject, firstValueFrom, type Observable } from 'rxjs';
import {
  checkIndex,
  checkList,
  clamp,
  inSubscriberZone,
  nextMicrotask,
  type TrackBy,
} from 'dissolve-lib/util';
import type { Dissolve } from 'dissolve-lib/services';
import type { DissolveSlideshow } from 'dissolve-lib/slideshow';
import {
  type DialogCode,
  type DissolveViewerContext,
  type Follower,
  HISTORY_MARK,
  type ViewerSession,
} from './session';
import { ViewerQueue } from './viewer-queue';

/** The element that a picture opens from, or the slideshow or the service that shows it. */
export type DissolveViewerOrigin =
  | Element
  | DissolveSlideshow
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a service of any items
  | Dissolve<any>
  | ((index: number) => Element | null | undefined);

/** Options of `DissolveViewer.open`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a bare type fits any list
export interface DissolveViewerOptions<T = any> {
  /** The picture to open. Default: that of a slideshow or a service in `origin`, else 0. */
  readonly index?: number;
  /** A slideshow or a service is held while the viewer is open, and follows it. Default: none, and it fades in. */
  readonly origin?: DissolveViewerOrigin | null;
  /** Whether it adds an entry to the browser's history, so that Back closes it. Default: `true`. */
  readonly history?: boolean;
  /** More buttons for its bar. */
  readonly buttons?: TemplateRef<DissolveViewerContext<T>> | null;
  /** As on a slideshow. */
  readonly trackBy?: TrackBy<T>;
  /** The injector for its features and labels. Default: the one that provides the service. */
  readonly injector?: Injector;
}

/** A viewer that is open. */
export interface DissolveViewerRef {
  /** The picture in view. */
  readonly index: Signal<number>;
  /** Emits the last index, and completes, once it has closed. */
  readonly closed: Observable<number>;
  /** Emits the error if it cannot open, as when its code cannot be fetched. `closed` follows. */
  readonly failed: Observable<unknown>;
  /** Goes to the picture with that index. */
  goTo(index: number): void;
  /** Closes the viewer, as its button does. */
  close(): void;
}

/** The base class of `DissolveViewer`. A subclass chooses how the dialog's code is loaded. */
@Injectable()
export abstract class ViewerOpener {
  readonly #injector = inject(Injector);
  readonly #errors = inject(ErrorHandler);
  readonly #tasks = inject(PendingTasks);
  readonly #location = inject(Location);
  readonly #queue = inject(ViewerQueue);

  constructor() {
    if (!globalThis.history?.state?.[HISTORY_MARK]) return;
    nextMicrotask()
      .then(() => this.loadDialog())
      .then(({ adoptHistoryEntry }) => adoptHistoryEntry(this.#injector))
      // Back then takes its usual course.
      .catch(() => undefined);
  }

  /** Opens a list, or a signal of a list that may change. A viewer that is open closes first. */
  open<T>(
    slides: readonly T[] | Signal<readonly T[]>,
    options: DissolveViewerOptions<T> = {},
  ): DissolveViewerRef {
    const list = (): readonly T[] =>
      checkList('slides', typeof slides === 'function' ? slides() : slides);
    const { origin } = options;
    const show = origin && 'ɵcontroller' in origin ? origin : undefined;
    const count = untracked(list).length;
    const wanted = checkIndex(options.index ?? untracked(() => show?.currentIndex()) ?? 0);
    const first = clamp(wanted, 0, count - 1);
    const index = signal(first);
    const closed = new AsyncSubject<number>();
    const failed = new AsyncSubject<unknown>();
    const release = show?.hold('offscreen');
    const follower = show && toFollower(show);

    const session: ViewerSession = {
      slides: list,
      index,
      closing: signal(false),
      history: options.history ?? true,
      buttons: options.buttons ?? undefined,
      trackBy: options.trackBy as TrackBy<unknown>,
      injector: options.injector ?? this.#injector,
      follower,
      page: pageOf(this.#location),
      originOf: (at) => {
        if (follower) return follower.currentIndex() === at ? follower.currentElement() : undefined;
        if (typeof origin === 'function') return origin(at);
        return at === first ? (origin as Element | undefined) : undefined;
      },
      onClosed: () => {
        release?.();
        failed.complete();
        closed.next(untracked(index));
        closed.complete();
      },
    };
    const turn = this.#queue.enqueue(session, firstValueFrom(closed));
    this.#show(session, turn, (error) => failed.next(error));
    return {
      index: index.asReadonly(),
      closed: inSubscriberZone(closed),
      failed: inSubscriberZone(failed),
      goTo: (at) => untracked(() => index.set(checkIndex(at))),
      close: () => untracked(() => session.closing.set(true)),
    };
  }

  /** Fetches the viewer's code ahead of `open`, as when a pointer comes near. */
  preload(): void {
    // `open` tries again, and reports it.
    this.loadDialog().catch(() => undefined);
  }

  /** @internal */
  protected abstract loadDialog(): Promise<DialogCode>;

  async #show(
    session: ViewerSession,
    turn: Promise<unknown>,
    fail: (error: unknown) => void,
  ): Promise<void> {
    if (typeof ngServerMode !== 'undefined' && ngServerMode) return session.onClosed();
    const done = this.#tasks.add();
    try {
      const [{ openDialog }] = await Promise.all([this.loadDialog(), turn]);
      const stillWanted =
        !session.closing() && session.slides().length && pageOf(this.#location) === session.page;
      if (stillWanted) openDialog(session);
      else session.onClosed();
    } catch (error) {
      fail(error);
      session.onClosed();
      this.#errors.handleError(error);
    } finally {
      done();
    }
  }
}

function toFollower({ ɵcontroller: controller }: Pick<DissolveSlideshow, 'ɵcontroller'>): Follower {
  return {
    goTo: (index) => controller.goTo(index, 'api'),
    currentIndex: controller.index,
    currentElement: () => {
      // A service's item may have several elements, such as a picture and a caption.
      const elements = controller.view()?.currentElements() ?? [];
      return elements.find((one) => one.matches('img') || one.querySelector('img')) ?? elements[0];
    },
  };
}

/** The route without its parameters, in which an app may keep the index that is open. */
export function pageOf(location: Location): string {
  return location.path().split(/[?;]/)[0];
}
