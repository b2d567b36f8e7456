import { type AfterViewInit, Directive, ElementRef, inject, input } from '@angular/core';
import { outsideAngular } from '../base/zone';
import { abortPictures } from './readiness';

/** Where a layer stands. The sides are for a neighbour that a finger is about to drag in. */
export type Standing = 'hidden' | 'shown' | 'leaving' | 'left' | 'right';

/** One appearance of a view, from being readied out of sight until it has left. */
export class Layer {
  /** To track it by. Angular warns of a list tracked by identity whose items are all replaced. */
  readonly id = Symbol();
  /** Set once it has been rendered. */
  element!: HTMLElement;

  readonly #onRendered: () => void;
  #standing: Standing = 'hidden';

  constructor(onRendered: () => void) {
    this.#onRendered = onRendered;
  }

  attach(element: HTMLElement): void {
    this.element = element;
    this.stand(this.#standing);
    this.#onRendered();
  }

  /** Writes to the element itself, since a change must land in the same frame as its animation. */
  stand(standing: Standing): void {
    this.#standing = standing;
    this.element?.setAttribute('data-state', standing);
    this.element?.toggleAttribute('inert', standing !== 'shown');
  }

  destroy(): void {
    this.stand('hidden');
    if (this.element) abortPictures(this.element);
  }
}

/** Ties a layer to the element that was rendered for it. */
@Directive({ selector: '[dissolveLayer]' })
export class LayerHost implements AfterViewInit {
  readonly dissolveLayer = input.required<Layer>();

  readonly #element: HTMLElement = inject(ElementRef).nativeElement;

  ngAfterViewInit(): void {
    outsideAngular(() => this.dissolveLayer().attach(this.#element));
  }
}
