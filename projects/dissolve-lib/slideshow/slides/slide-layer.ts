import { type Injector, signal, untracked } from '@angular/core';
import { firstValueFrom, from, fromEvent, type Observable, takeUntil } from 'rxjs';
import {
  asSlide,
  type DissolveProgress,
  type DissolveSlideRef,
  type DissolveSlideState,
  type SlideErrorReason,
} from 'dissolve-lib/core';
import { isPlain, nextMicrotask, srcOf } from 'dissolve-lib/util';
import type { Appearance, MovingSlide } from 'dissolve-lib/engine/pan-zoom';
import { type Change, Layer } from 'dissolve-lib/engine/layers';
import type { SlideHost } from '../slide-host';
import { Arrival } from './slide-reveal';

/** One appearance of a slide: its state, its wishes about time, and whether it has loaded. */
export abstract class SlideLayer extends Layer implements DissolveSlideRef, MovingSlide {
  /** The app's own item. */
  readonly item = signal<unknown>(undefined);
  readonly index = signal(0);
  readonly state = signal<DissolveSlideState>('cued');
  readonly holds;
  /** Set by the stage once it comes into view. */
  readonly appearance = signal<Appearance | undefined>(undefined);
  /** Whether its content moves by itself. */
  readonly moves = signal(false);
  readonly loaded = signal(false);
  /** For the indicators, in place of the progress of the rest. */
  readonly progress = signal<DissolveProgress | undefined>(undefined);
  readonly arrival = new Arrival(this, () => this.host.loadChanged(this));

  /** Why it cannot be shown, or not any longer. */
  failure: SlideErrorReason | undefined;
  /** Whether the server's HTML shows it already, loaded or not. */
  prerendered = false;
  /** Whether it has cut its rest short. */
  finished = false;
  /** Whether someone has asked for it, so that it loads even far off the screen. */
  asked = false;

  readonly host: SlideHost;
  /** For an app's template. */
  declare readonly injector?: Injector;

  #givenUp = false;
  readonly #waits: Promise<boolean>[] = [];
  /** How many have asked the timer to leave it in view. */
  #keepers = 0;
  #checkedContent = false;

  constructor(host: SlideHost, item: unknown) {
    super();
    this.host = host;
    this.holds = host.status.holds;
    this.item.set(item);
  }

  /** Aborted when it is given up. */
  abstract get signal(): AbortSignal;

  /** How long it rests, if it has a time of its own. */
  get interval(): unknown {
    return asSlide(this.item()).interval;
  }

  /** The slideshow's own `<img>`, unless something else is shown in its place. */
  abstract readonly img: HTMLImageElement | null;

  get kept(): boolean {
    return this.#keepers > 0;
  }

  get loading(): boolean {
    return !untracked(this.loaded) && !this.failure;
  }

  readyWhen(ready: PromiseLike<unknown> | Observable<unknown>): void {
    const first = firstValueFrom(from(ready).pipe(takeUntil(fromEvent(this.signal, 'abort'))));
    this.#waits.push(
      first.then(
        () => true,
        () => false,
      ),
    );
  }

  keep(): () => void {
    let kept = true;
    this.#keepers++;
    return () => {
      if (kept) this.#keepers--;
      kept = false;
      this.#tellPlayer();
    };
  }

  finish(): void {
    this.finished = true;
    this.#tellPlayer();
  }

  fail(reason: SlideErrorReason = 'error'): void {
    if (this.failure || this.#givenUp) return;
    this.failure = reason;
    untracked(() => this.host.loadChanged(this));
  }

  /** Takes its item as the list now has it. */
  update(item: unknown, index: number): void {
    if (item !== this.item()) this.item.set(withAddressesOf(this.item(), item));
    this.index.set(index);
  }

  override attach(element: HTMLElement): void {
    const onServer = typeof ngServerMode !== 'undefined' && ngServerMode;
    this.prerendered = element.getAttribute('data-state') === 'shown';
    if (this.prerendered || onServer) this.stand('shown');
    super.attach(element);
  }

  rendered(): void {
    // Its content may come later than its element: see `contentRendered`.
  }

  /** Its content's elements exist, but none of their hooks has run. */
  contentCreated?(): void;

  /** Angular has checked its content. */
  contentChecked?(): void;

  /** It has been let into the page, and may be fetched. */
  mount?(): void;

  /** Keeps it moving, for at least `remaining` ms more. */
  runMove?(remaining?: number): void;

  /** Shows a feature's view of its failure. Gives `false` if none has one. */
  showError(): boolean {
    return false;
  }

  /** What a screen reader is to say of it. */
  abstract words(): unknown[];

  /** What a transition to it has to know. */
  abstract entrance(outgoing: HTMLElement): Pick<Change, 'opaque' | 'paintsLate' | 'glide'>;

  /** Its template or its picture is in the page, and has had its chance to call `readyWhen`. */
  async contentRendered(): Promise<void> {
    if (this.#checkedContent || (typeof ngServerMode !== 'undefined' && ngServerMode)) return;
    this.#checkedContent = true;
    // Its element is in a server's HTML, but its picture is not.
    if (this.prerendered && this.img?.complete === false && this.host.started())
      this.arrival.hidePicture();
    let ready = await this.decode();
    for (const wait of this.#waits) ready &&= await wait;
    if (!ready) return this.fail();
    if (this.#givenUp) return;
    this.loaded.set(true);
    this.host.loadChanged(this);
  }

  /** Tells its content that it is over, though its element may linger. */
  giveUp(): void {
    this.#givenUp = true;
    this.arrival.stopWaiting();
  }

  override destroy(): void {
    super.destroy();
    this.giveUp();
  }

  /** Waits for its pictures. Gives `false` if it cannot be shown. */
  protected abstract decode(): Promise<boolean>;

  /** Later, since content may call in the middle of a check. */
  #tellPlayer(): void {
    nextMicrotask().then(() => this.host.refresh());
  }
}

/** An item that was sent anew, but with the addresses of the one whose picture has been loaded. */
function withAddressesOf(loaded: unknown, item: unknown): unknown {
  if (srcOf(item) === srcOf(loaded)) return item;
  if (!isPlain(item)) return loaded;
  const { src, srcset, sources, poster, tracks } = loaded as Record<string, unknown>;
  return { ...item, src, srcset, sources, poster, tracks };
}
