import {
  afterEveryRender,
  afterRenderEffect,
  type AfterViewInit,
  booleanAttribute,
  CSP_NONCE,
  Directive,
  ElementRef,
  inject,
  input,
  type OnChanges,
  type OnDestroy,
  untracked,
} from '@angular/core';
import { trackBoxes } from 'dissolve-lib/engine/slides';
import { addFirstStyle, check, isServerRendered, type OrDefault } from 'dissolve-lib/util';
import type { Dissolve } from '../dissolve';
import { stages } from '../class-renderer';
import type { Box } from './box';
import { TrackRenderer } from './track-renderer';
import { boxStyles } from './styles';
import { watchVisitor } from './visitor';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it takes a service of any items
type AnyDissolve = OrDefault<Dissolve<any>>;

/**
 * Put it on the element round the tracks of a `CrossDissolve` or a `SequenceDissolve`. The service then
 * waits for pictures, skips broken ones, lays the tracks out, and dissolves any content.
 */
@Directive({ selector: '[dissolveTracks]', host: { class: 'dissolve-tracks' } })
export class DissolveTracks implements OnChanges, AfterViewInit, OnDestroy {
  /** The service whose `klass` is bound inside. It may come late, and may be replaced. */
  readonly dissolveTracks = input.required<AnyDissolve, AnyDissolve>({ transform: checkService });
  /** Stops autoplay while a mouse is over the box. Default: `false`. */
  readonly pauseOnHover = input(false, { transform: booleanAttribute });

  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  readonly #nonce = inject(CSP_NONCE, { optional: true });
  readonly #box: Box = { element: this.#element, served: isServerRendered(this.#element) };
  #sight: TrackRenderer | undefined;

  constructor() {
    trackBoxes.set(this.#element, this.dissolveTracks);
    afterRenderEffect((onCleanup) => {
      const sight = this.dissolveTracks() && this.#sight;
      const pauseOnHover = this.pauseOnHover();
      if (!sight) return;
      const watch = untracked(() => watchVisitor(this.#box, sight, pauseOnHover));
      onCleanup(() => watch.unsubscribe());
    });
    // Reading the tracks makes sure of a render after each change, however the app binds them.
    afterRenderEffect(() => this.dissolveTracks()?.tracks);
    afterEveryRender(() => this.#sight?.rendered());
  }

  /** Before the tracks inside are checked, so that they wear the box's classes from the first render. */
  ngOnChanges(): void {
    const service = this.dissolveTracks();
    const sight = service ? TrackRenderer.of(stages.get(service)!) : undefined;
    if (sight === this.#sight) return;
    this.#sight?.remove(this.#box, false);
    this.#sight = sight;
    sight?.add(this.#box);
  }

  ngAfterViewInit(): void {
    addFirstStyle(this.#element, boxStyles(), this.#nonce);
  }

  ngOnDestroy(): void {
    // Under `animate.leave` the element outlasts the directive.
    this.#sight?.remove(this.#box, true);
  }
}

function checkService(value: AnyDissolve): AnyDissolve {
  const valid = value === null || value === undefined || stages.has(value);
  check(valid, 'dissolveTracks', value, 'a CrossDissolve or a SequenceDissolve');
  return value;
}
