import {
  type AfterViewInit,
  Directive,
  ElementRef,
  inject,
  input,
  type OnInit,
} from '@angular/core';
import { abortImages, outsideAngular } from 'dissolve-lib/util';
import type { Guest } from './guest';

/**
 * Where a layer stands. `'mounting'` is out of sight, but can take the focus. `'arriving'` is a first
 * layer as it fades in. The sides are for a neighbour that a finger is about to drag in.
 */
export type Standing = 'hidden' | 'mounting' | 'arriving' | 'shown' | 'leaving' | 'left' | 'right';

const IN_USE: readonly Standing[] = ['mounting', 'arriving', 'shown'];

/** One appearance of a view, from being readied out of sight until it has left. */
export abstract class Layer {
  /** To track it by. Angular warns of a list tracked by identity whose items are all replaced. */
  readonly id = Symbol();
  /** Set once it has been rendered. */
  element!: HTMLElement;
  standing: Standing = 'hidden';
  /** Set while an app's own view is on it, out of sight. */
  guest: Guest | undefined;

  /** Its element has been made. */
  attach(element: HTMLElement): void {
    this.element = element;
    this.stand(this.standing);
  }

  /** What is inside it has been rendered for the first time. */
  abstract rendered(): void;

  /** Writes to the element itself, since a change must land in the same frame as its animation. */
  stand(standing: Standing): void {
    this.standing = standing;
    this.element?.setAttribute('data-state', standing);
    this.element?.toggleAttribute('inert', !IN_USE.includes(standing));
  }

  destroy(): void {
    this.stand('hidden');
    this.guest?.dormancy.destroy();
    if (this.element) abortImages(this.element);
  }
}

/** Ties a layer to the element that was rendered for it. */
@Directive({ selector: '[dissolveLayer]' })
export class LayerHost implements OnInit, AfterViewInit {
  readonly dissolveLayer = input.required<Layer>();

  readonly #element: HTMLElement = inject(ElementRef).nativeElement;

  ngOnInit(): void {
    outsideAngular(() => this.dissolveLayer().attach(this.#element));
  }

  ngAfterViewInit(): void {
    outsideAngular(() => this.dissolveLayer().rendered());
  }
}
