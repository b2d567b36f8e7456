import {
  type AfterViewInit,
  Directive,
  ElementRef,
  inject,
  input,
  type OnDestroy,
  type OnInit,
} from '@angular/core';
import { outsideAngular } from 'dissolve-lib/util';
import type { HiddenViewGuard } from './hidden-view-guard';

/**
 * `'mounting'` is invisible but focusable. `'arriving'` is a first layer that is fading in.
 * `'preview'` is a neighbour that a drag is bringing in.
 */
export type LayerPhase = 'hidden' | 'mounting' | 'arriving' | 'shown' | 'leaving' | 'preview';

const IN_USE: readonly LayerPhase[] = ['mounting', 'arriving', 'shown'];

/** The element of one slide or view, from its hidden first render until it is removed. */
export abstract class Layer {
  /** For `@for`. Angular warns about a list tracked by identity whose items are all replaced. */
  readonly id = Symbol();
  /** Set once it has been rendered. */
  element!: HTMLElement;
  phase: LayerPhase = 'hidden';
  /** Set while it holds an app's view that is still hidden. */
  guard: HiddenViewGuard | undefined;

  /** Called when its element has been created. */
  attach(element: HTMLElement): void {
    this.element = element;
    this.setPhase(this.phase);
  }

  /** Called when its content has been rendered for the first time. */
  abstract rendered(): void;

  /** Writes to the DOM directly, so that the change is in the same frame as its animation. */
  setPhase(phase: LayerPhase): void {
    this.phase = phase;
    this.element?.setAttribute('data-state', phase);
    this.element?.toggleAttribute('inert', !IN_USE.includes(phase));
  }

  destroy(): void {
    this.setPhase('hidden');
    this.guard?.destroy();
  }

  /** Called when Angular has destroyed its element's view. */
  removed?(): void;
}

/** Connects a layer to the element that was rendered for it. */
@Directive({ selector: '[dissolveLayer]' })
export class LayerHost implements OnInit, AfterViewInit, OnDestroy {
  readonly dissolveLayer = input.required<Layer>();

  readonly #element: HTMLElement = inject(ElementRef).nativeElement;

  ngOnInit(): void {
    outsideAngular(() => this.dissolveLayer().attach(this.#element));
  }

  ngAfterViewInit(): void {
    outsideAngular(() => this.dissolveLayer().rendered());
  }

  ngOnDestroy(): void {
    outsideAngular(() => this.dissolveLayer().removed?.());
  }
}
