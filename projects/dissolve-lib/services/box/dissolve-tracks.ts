import {
  afterEveryRender,
  afterRenderEffect,
  type AfterViewInit,
  ApplicationRef,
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
import {
  CAROUSEL,
  type Interaction,
  watchInteraction,
  watchUse,
} from 'dissolve-lib/engine/interaction';
import { trackBoxes } from 'dissolve-lib/engine/slides';
import { addFirstStyle, check, isServerRendered, type OrDefault } from 'dissolve-lib/util';
import type { Dissolve } from '../dissolve';
import { classRenderers } from '../class-renderer';
import type { Box } from './box';
import { carouselsOfBoxes } from './track-elements';
import { TrackRenderer } from './track-renderer';
import { boxStyles } from './styles';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it takes a service of any items
type AnyDissolve = OrDefault<Dissolve<any>>;

/**
 * Put it on the element around the tracks of a `CrossDissolve` or a `SequenceDissolve`. The service
 * then waits for pictures, skips broken ones, lays the tracks out, and dissolves any content.
 */
@Directive({ selector: '[dissolveTracks]', host: { class: 'dissolve-tracks' } })
export class DissolveTracks implements OnChanges, AfterViewInit, OnDestroy {
  /** The service whose `klass` is bound inside. It may come late, and may be replaced. */
  readonly dissolveTracks = input.required<AnyDissolve, AnyDissolve>({ transform: checkService });
  /** Stops autoplay while a mouse is over the box. Default: `false`. */
  readonly pauseOnHover = input(false, { transform: booleanAttribute });

  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  readonly #nonce = inject(CSP_NONCE, { optional: true });
  readonly #injector = inject(ApplicationRef).injector;
  readonly #carousel = inject(CAROUSEL, { optional: true });
  readonly #box: Box = { element: this.#element, fromServer: isServerRendered(this.#element) };
  #renderer: TrackRenderer | undefined;
  #interaction: Interaction | undefined;

  constructor() {
    trackBoxes.set(this.#element, this.dissolveTracks);
    carouselsOfBoxes.set(this.#element, () => this.#carouselElement());
    afterRenderEffect((onCleanup) => {
      const renderer = this.dissolveTracks() && this.#renderer;
      if (!renderer) return;
      const { watch } = (this.#interaction = untracked(() => this.#watchInteraction(renderer)));
      watch.add(watchUse(this.#element, () => renderer.controller.player.refresh()));
      onCleanup(() => watch.unsubscribe());
    });
    afterRenderEffect(() => {
      this.pauseOnHover();
      this.#interaction?.updateHover();
    });
    // Reading the tracks ensures a render after each change, however the app binds them.
    afterRenderEffect(() => {
      const service = this.dissolveTracks();
      return service && [service.itemA, service.itemB, service.tracks];
    });
    afterEveryRender(() => this.#renderer?.rendered());
  }

  /** Runs before the tracks are checked, so that they have the box's classes from the first render. */
  ngOnChanges(): void {
    const service = this.dissolveTracks();
    const classes = service ? classRenderers.get(service) : undefined;
    const renderer = classes && TrackRenderer.of(classes);
    if (renderer === this.#renderer) return;
    const replaced = this.#renderer;
    replaced?.remove(this.#box, false);
    this.#renderer = renderer;
    if (!classes) return;
    classes.list.boxInjector = this.#injector;
    renderer!.add(this.#box);
    if (replaced) untracked(() => classes.list.dropAll());
  }

  ngAfterViewInit(): void {
    addFirstStyle(this.#element, boxStyles(), this.#nonce);
    if (this.#renderer) this.#renderer.isNew = false;
  }

  ngOnDestroy(): void {
    // With `animate.leave`, the element outlives the directive.
    this.#renderer?.remove(this.#box, true);
  }

  #carouselElement(): HTMLElement | undefined {
    const carousel = this.#carousel;
    return carousel?.controller() === this.#renderer?.controller ? carousel?.element : undefined;
  }

  #watchInteraction(renderer: TrackRenderer): Interaction {
    return watchInteraction(this.#element, renderer.controller, {
      focus: 'hold',
      tapTime: 0,
      pauseOnHover: this.pauseOnHover,
      // A carousel watches presses and the focus itself.
      counts: (element) => !this.#carouselElement() && renderer.isInTrack(element),
      onOffscreen: (offscreen) => {
        this.#box.onScreen = !offscreen;
        renderer.updateOffscreen();
      },
    });
  }
}

function checkService(value: AnyDissolve): AnyDissolve {
  const valid = value === null || value === undefined || classRenderers.has(value);
  check(valid, 'dissolveTracks', value, 'a CrossDissolve or a SequenceDissolve');
  return value;
}
