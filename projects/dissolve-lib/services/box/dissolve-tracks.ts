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
import { SERVICES_OF_BOXES } from 'dissolve-lib/engine/slides';
import {
  addFirstStyle,
  check,
  isServerRendered,
  type OrDefault,
  unmasked,
} from 'dissolve-lib/util';
import { Dissolve } from '../dissolve';
import type { Box } from './box';
import { BoxGroup } from './box-group';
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
  readonly #box: Box = {
    element: this.#element,
    carousel: () => this.#carouselElement(),
    fromServer: isServerRendered(this.#element),
  };
  #group: BoxGroup | undefined;
  #interaction: Interaction | undefined;

  constructor() {
    inject(SERVICES_OF_BOXES).set(this.#element, this.dissolveTracks);
    afterRenderEffect((onCleanup) => {
      const group = this.dissolveTracks() && this.#group;
      if (!group) return;
      const { watch } = (this.#interaction = untracked(() => this.#watchInteraction(group)));
      watch.add(watchUse(this.#element, () => group.controller.player.refresh()));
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
    afterEveryRender(() => this.#group?.rendered());
  }

  /** Runs before the tracks are checked, so that they have the box's classes from the first render. */
  ngOnChanges(): void {
    const classes = this.dissolveTracks()?.ɵclasses;
    const group =
      classes && ((classes.controller.view() as BoxGroup | undefined) ?? new BoxGroup(classes));
    if (group === this.#group) return;
    const replaced = this.#group;
    replaced?.remove(this.#box, false);
    this.#group = group;
    if (!classes) return;
    classes.list.boxInjector = this.#injector;
    group!.add(this.#box);
    if (replaced) untracked(() => classes.list.dropAll());
  }

  ngAfterViewInit(): void {
    addFirstStyle(this.#element, boxStyles(), this.#nonce);
    this.#group?.viewInitialised();
  }

  ngOnDestroy(): void {
    // With `animate.leave`, the element outlives the directive.
    this.#group?.remove(this.#box, true);
  }

  #carouselElement(): HTMLElement | undefined {
    const carousel = this.#carousel;
    return carousel?.controller() === this.#group?.controller ? carousel?.element : undefined;
  }

  #watchInteraction(group: BoxGroup): Interaction {
    const isInTrack = (element: Element): boolean =>
      group.tracks.both.some(({ elements }) =>
        elements.some((track) => unmasked(track).contains(element)),
      );
    return watchInteraction(this.#element, group.controller, {
      focus: 'hold',
      tapTime: 0,
      pauseOnHover: this.pauseOnHover,
      // A carousel watches presses and the focus itself.
      counts: (element) => !this.#carouselElement() && isInTrack(element),
      onOffscreen: (offscreen) => {
        this.#box.onScreen = !offscreen;
        group.updateOffscreen();
      },
    });
  }
}

function checkService(value: AnyDissolve): AnyDissolve {
  const valid = value === null || value === undefined || value instanceof Dissolve;
  check(valid, 'dissolveTracks', value, 'a CrossDissolve or a SequenceDissolve');
  return value;
}
