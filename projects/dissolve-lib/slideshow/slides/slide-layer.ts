import { type Injector, signal, untracked } from '@angular/core';
import { firstValueFrom, from, fromEvent, type Observable, takeUntil } from 'rxjs';
import {
  asSlide,
  type DissolveProgress,
  type DissolveSlideRef,
  type DissolveSlideState,
  type SlideErrorReason,
} from 'dissolve-lib/core';
import { nextMicrotask } from 'dissolve-lib/util';
import type { Appearance, MovingSlide } from 'dissolve-lib/engine/pan-zoom';
import { type AppView, type TransitionOptions, Layer } from 'dissolve-lib/engine/layers';
import type { SlideHost } from '../slide-host';
import { SlideReveal } from './slide-reveal';

/** One appearance of a slide: its state, its timing, and whether it has loaded. */
export abstract class SlideLayer extends Layer implements DissolveSlideRef, MovingSlide {
  /** The app's own item. */
  readonly item = signal<unknown>(undefined);
  readonly index = signal(0);
  readonly state = signal<DissolveSlideState>('cued');
  readonly holds;
  /** Set by the renderer when it is shown. */
  readonly appearance = signal<Appearance | undefined>(undefined);
  /** Whether its content moves by itself. */
  readonly moves = signal(false);
  readonly loaded = signal(false);
  /** Shown by the indicators in place of the interval's progress. */
  readonly progress = signal<DissolveProgress | undefined>(undefined);
  readonly reveal = new SlideReveal(this, () => this.host.loadChanged(this));

  /** Why it has failed, if it has. */
  failure: SlideErrorReason | undefined;
  /** Whether the server-rendered HTML already shows it, loaded or not. */
  prerendered = false;
  /** Whether it has ended its interval early. */
  finished = false;
  /** Whether it was requested, so that it loads even far off screen. */
  requested = false;

  readonly host: SlideHost;
  /** For an app's template. */
  declare readonly injector?: Injector;
  declare readonly appView?: AppView;

  readonly #abort = new AbortController();
  readonly #waits: Promise<boolean>[] = [];
  /** How many callers are keeping autoplay from leaving it. */
  #keepCount = 0;
  #checkedContent = false;

  constructor(host: SlideHost, item: unknown) {
    super();
    this.host = host;
    this.holds = host.controller.holds;
    this.item.set(item);
  }

  /** Aborted when the slide is no longer needed. */
  get signal(): AbortSignal {
    return this.#abort.signal;
  }

  /** Its own interval, if it has one. */
  get interval(): unknown {
    return asSlide(this.item()).interval;
  }

  /** The slideshow's own `<img>`, unless something else is shown in its place. */
  abstract readonly img: HTMLImageElement | null;

  get inUse(): boolean {
    return this.#keepCount > 0;
  }

  get loading(): boolean {
    return !untracked(this.loaded) && !this.failure;
  }

  readyWhen(ready: PromiseLike<unknown> | Observable<unknown>): void {
    const first = firstValueFrom(from(ready).pipe(takeUntil(fromEvent(this.signal, 'abort'))));
    this.#waits.push(first.then(() => true).catch(() => false));
  }

  keep(): () => void {
    let kept = true;
    this.#keepCount++;
    return () => {
      if (kept) this.#keepCount--;
      kept = false;
      this.#refreshPlayer();
    };
  }

  finish(): void {
    this.finished = true;
    this.#refreshPlayer();
  }

  fail(reason: SlideErrorReason = 'error'): void {
    if (this.failure || this.signal.aborted) return;
    this.failure = reason;
    untracked(() => this.host.loadChanged(this));
  }

  /** `loadTimeout` has passed. */
  timeOut(): void {
    this.fail('timeout');
  }

  /** Updates it after a list change. */
  update(item: unknown, index: number): void {
    this.item.set(item);
    this.index.set(index);
  }

  override attach(element: HTMLElement): void {
    const onServer = typeof ngServerMode !== 'undefined' && ngServerMode;
    this.prerendered = element.getAttribute('data-state') === 'shown';
    if (this.prerendered || onServer) this.setPhase('shown');
    super.attach(element);
  }

  rendered(): void {
    // Its content may be rendered later than its element: see `contentRendered`.
  }

  /** Its content's elements exist, but none of their hooks has run. */
  contentCreated?(): void;

  /** Angular has checked its content. */
  contentChecked?(): void;

  /** It may now be rendered and fetched. */
  mount?(): void;

  /** Plays or pauses what moves in it. A Ken Burns move lasts at least `remaining` ms more. */
  updateMotion?(remaining?: number): void;

  /** Shows a feature's error view. Returns `false` if there is none. */
  showError?(): boolean;

  /** The text that a screen reader announces for it. */
  abstract spokenText(): unknown[];

  /** The options of a transition to it. */
  abstract transitionOptions(
    outgoing: HTMLElement,
  ): Pick<TransitionOptions, 'opaque' | 'paintsLate' | 'resize'>;

  /** Its template or picture is in the DOM, and has had the chance to call `readyWhen`. */
  async contentRendered(): Promise<void> {
    if (this.#checkedContent || (typeof ngServerMode !== 'undefined' && ngServerMode)) return;
    this.#checkedContent = true;
    // Its element was server-rendered, but its picture may not have loaded.
    if (this.prerendered && this.img?.complete === false && this.host.controller.player.started)
      this.reveal.hide();
    let ready = await this.decode();
    for (const wait of this.#waits) ready &&= await wait;
    if (!ready) return this.fail();
    if (this.signal.aborted) return;
    this.loaded.set(true);
    this.host.loadChanged(this);
  }

  /** Tells its content that it is no longer needed. Its element may stay a little longer. */
  abort(): void {
    this.#abort.abort();
    this.reveal.stopWaiting();
  }

  override destroy(): void {
    super.destroy();
    this.abort();
  }

  /** Waits for its pictures. Returns `false` if it cannot be shown. */
  protected abstract decode(): Promise<boolean>;

  /** Deferred, since content may call this during change detection. */
  #refreshPlayer(): void {
    nextMicrotask().then(() => this.host.controller.player.refresh());
  }
}
