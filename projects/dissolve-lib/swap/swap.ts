import {
  afterNextRender,
  type AfterViewInit,
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  CSP_NONCE,
  effect,
  ElementRef,
  ErrorHandler,
  inject,
  input,
  type OnDestroy,
  type OutputRef,
  signal,
  type Signal,
  type TemplateRef,
  untracked,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import type { Observable } from 'rxjs';
import type { CustomEffect } from 'dissolve-lib/core';
import {
  addFirstStyle,
  checkEasing,
  checkTime,
  checkTrackBy,
  inSubscriberZone,
  nextMicrotask,
  ofType,
  type OrDefault,
  type TrackBy,
  WEAKEST_LAYER,
} from 'dissolve-lib/util';
import { checkEffect, LayerHost } from 'dissolve-lib/engine/layers';
import { ownResources } from 'dissolve-lib/engine/loading';
import { warnIfServerContentGoes, warnOfWrongUsage } from './usage-warnings';
import { type DissolveSwapEvent, Swapper } from './swapper';
import { ViewOutlet } from './view-outlet';

/** The effects that `<dissolve-swap>` takes. */
export type DissolveSwapEffect = 'cross' | 'sequence' | CustomEffect;

/** What a `*dissolve` passes to its swap. */
interface Source<T> {
  readonly dissolve: () => T;
  readonly template: TemplateRef<unknown>;
}

/** Dissolves the value of the `*dissolve` inside it whenever that changes, or one branch into the next. */
@Component({
  selector: 'dissolve-swap',
  exportAs: 'dissolveSwap',
  imports: [LayerHost, ViewOutlet],
  // Spans, since server-rendered HTML may have them inside a paragraph.
  template: `<span class="dissolve-layers">
      @for (view of swapper.stack.layers(); track view.id) {
        <span class="dissolve-layer" [dissolveLayer]="view">
          <ng-container [dissolveView]="view" />
        </span>
      }</span
    ><ng-template #content><ng-content /></ng-template>`,
  styleUrls: ['../engine/layers/layer.css', './swap.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    '[attr.data-inline]': 'inline() ? "" : null',
    '[attr.data-pending]': 'pending() ? "" : null',
  },
})
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the value's type is the directive's
export class DissolveSwap<T = any> implements AfterViewInit, OnDestroy {
  /** `'cross'`, `'sequence'` (out, then in), or keyframes. Default: `'cross'`. */
  readonly effect = input<DissolveSwapEffect, OrDefault<DissolveSwapEffect>>('cross', {
    transform: (value) => checkEffect(value ?? 'cross', ['cross', 'sequence']),
  });
  /** How long one fade lasts, in ms. Default: 400. */
  readonly transitionDuration = input<number, OrDefault<number | string>>(400, {
    transform: (value) => checkTime('transitionDuration', value ?? 400),
  });
  /** Any CSS easing. Default: `'ease-in-out'`. */
  readonly easing = input<string, OrDefault<string>>('ease-in-out', {
    transform: (value) => checkEasing('easing', value) ?? 'ease-in-out',
  });
  /** Identifies values. A value with the same key updates its view in place. */
  readonly trackBy = input<TrackBy<T> | undefined, OrDefault<TrackBy<T>>>(undefined, {
    transform: checkTrackBy,
  });
  /** How long to wait for the new view's pictures, in ms. Default: 3000. */
  readonly loadTimeout = input<number, OrDefault<number | string>>(3000, {
    transform: (value) => checkTime('loadTimeout', value ?? 3000),
  });
  /** Whether it sits on the baseline of a line of text, and wraps as one box. Default: `false`. */
  readonly inline = input(false, { transform: booleanAttribute });

  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #nonce = inject(CSP_NONCE, { optional: true });

  /** Whether its first render is over, so that any value from now on is a change. */
  #hasRendered = false;

  private readonly content = viewChild.required<TemplateRef<unknown>>('content');

  /** @internal */
  readonly swapper: Swapper<T> = new Swapper<T>(this.#host, this);
  /** @internal */
  readonly sources = signal<Source<T>[]>([]);

  /** Whether the old view is waiting for the new one's pictures. */
  readonly pending: Signal<boolean> = this.swapper.pending;
  /** The starts and ends of transitions. */
  readonly events$: Observable<DissolveSwapEvent<T>> = inSubscriberZone(this.swapper.events);
  /** A transition has begun. */
  readonly dissolveStart: OutputRef<DissolveSwapEvent<T>> = outputFromObservable(
    ofType(this.swapper.events, 'dissolveStart'),
  );
  /** A transition is over. Every start has exactly one end. */
  readonly dissolveEnd: OutputRef<DissolveSwapEvent<T>> = outputFromObservable(
    ofType(this.swapper.events, 'dissolveEnd'),
  );

  constructor() {
    const errors = inject(ErrorHandler);
    ownResources.set(this.#host, (hidden) => void (hidden && this.swapper.skipTransition()));
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      warnIfServerContentGoes(this.#host);
      afterNextRender(() =>
        warnOfWrongUsage(this.#host, this.content(), this.sources().length > 0),
      );
    }
    effect(() => {
      const [source, second] = this.sources();
      const value = source?.dissolve();
      untracked(() => {
        if (second)
          errors.handleError(
            new Error('dissolve-lib: each *dissolve needs a <dissolve-swap> of its own.'),
          );
        // A `*dissolve` inside an `@if` does not exist yet when this first runs.
        if (!source && !this.swapper.stack.shown) return;
        if (this.#hasRendered && !this.swapper.stack.shown)
          this.swapper.setValue(undefined as T, null);
        const isEmpty = value === null || value === undefined;
        this.swapper.setValue(value, isEmpty ? null : source.template);
      });
    });
  }

  ngAfterViewInit(): void {
    addFirstStyle(this.#host, WEAKEST_LAYER, this.#nonce);
    nextMicrotask().then(() => (this.#hasRendered = true));
  }

  ngOnDestroy(): void {
    this.swapper.destroy();
  }
}
