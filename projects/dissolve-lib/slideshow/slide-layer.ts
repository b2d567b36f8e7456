import { computed, Injector, signal, type Type } from '@angular/core';
import { firstValueFrom, from, type Observable, ReplaySubject, takeUntil } from 'rxjs';
import type { SlideErrorReason } from '../core/events';
import { asSlide, isVideo, withAddressesOf } from '../core/slide';
import { DissolveSlideRef, type DissolveSlideState } from '../core/slide-ref';
import { writeServerMove } from '../private/camera/server-move';
import { MOVING_SLIDE, type MovingSlide, type Take } from '../private/camera/shot';
import { Layer } from '../private/layers/layer';
import { decodePictures } from '../private/layers/readiness';
import type { LayerStage } from './layer-stage';
import { SlidePicture } from './slide-picture';
import type { Progress } from './status';

/** One appearance of a slide. It is the slide's `DissolveSlideRef`, and what features plug into. */
export class SlideLayer extends Layer implements DissolveSlideRef, MovingSlide {
  readonly stage: LayerStage;
  readonly item = signal<unknown>(undefined);
  readonly index = signal(0);
  readonly state = signal<DissolveSlideState>('cued');
  readonly holds;
  /** Set once it comes into view. */
  readonly take = signal<Take | undefined>(undefined);
  readonly moves = signal(false);
  /** For the indicators, in place of the progress of the rest. */
  readonly progress = signal<Progress | undefined>(undefined);
  readonly picture: SlidePicture = new SlidePicture(this);
  /** Emits when the layer is given up. */
  readonly gone = new ReplaySubject<void>();

  readonly slide = computed(() => asSlide(this.item()));
  /** For its template and its views. */
  readonly injector = computed(() =>
    Injector.create({
      providers: [DissolveSlideRef, MOVING_SLIDE].map((provide) => ({ provide, useValue: this })),
    }),
  );

  /** Whether it can be shown; `undefined` while that is not yet known. */
  ready: boolean | undefined;
  /** Whether the server's HTML shows it already, loaded or not. */
  prerendered = false;
  /** How many have asked the timer to leave it in view. */
  keepers = 0;
  finished = false;

  readonly #waits: Promise<boolean>[] = [];

  constructor(stage: LayerStage, item: unknown) {
    super(() => this.#prepare());
    this.stage = stage;
    this.holds = stage.status.holds;
    this.item.set(item);
  }

  kind(): 'template' | 'video' | 'picture' {
    if (!this.stage.owner.pictures()) return 'template';
    return isVideo(this.item()) ? 'video' : 'picture';
  }

  /** The components that features add to it. */
  views(): Type<unknown>[] {
    return Object.values(this.stage.owner.features).flatMap(
      (feature) => feature.viewFor(this) || [],
    );
  }

  readyWhen(ready: PromiseLike<unknown> | Observable<unknown>): void {
    const first = firstValueFrom(from(ready).pipe(takeUntil(this.gone)));
    this.#waits.push(
      first.then(
        () => true,
        () => false,
      ),
    );
  }

  keep(): () => void {
    let kept = true;
    this.keepers++;
    return () => {
      if (kept) this.keepers--;
      kept = false;
      this.#tellPlayer();
    };
  }

  finish(): void {
    this.finished = true;
    this.#tellPlayer();
  }

  /** Reports that it has broken down since it was ready. The show goes on without it. */
  fail(reason: SlideErrorReason): void {
    this.ready = false;
    this.stage.settle(this);
    this.finish();
    if (this === this.stage.stack.shown) this.stage.player.failShown(reason);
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

  override destroy(): void {
    super.destroy();
    this.picture.stop();
    this.gone.next();
  }

  async #prepare(): Promise<void> {
    if (typeof ngServerMode !== 'undefined' && ngServerMode) {
      const { shot, element } = this.picture;
      if (shot && !shot.take.held()) writeServerMove(element, shot, this.stage.owner.nonce);
      return;
    }
    // A clip says by itself when it is ready, and a broken poster is no reason to pass it over.
    let ready = await (this.kind() === 'video' || decodePictures(this.element));
    for (const wait of this.#waits) ready &&= await wait;
    this.ready = ready;
    this.stage.settle(this);
  }

  /** Later, since content may call in the middle of a check. */
  #tellPlayer(): void {
    Promise.resolve().then(() => this.stage.player.refresh());
  }
}
