import {
  type AfterViewInit,
  computed,
  CSP_NONCE,
  Directive,
  ElementRef,
  inject,
  Injector,
  input,
} from '@angular/core';
import { writeServerMove } from '../ken-burns/server-move';
import { SLIDE_TAKE } from '../ken-burns/shot';
import { outsideAngular } from '../platform/zone';
import type { Layer } from './layer';

/** Ties a layer to the element that was rendered for it. */
@Directive({ selector: '[dissolveLayer]', exportAs: 'host' })
export class LayerHost implements AfterViewInit {
  readonly dissolveLayer = input.required<Layer<unknown>>();

  /** For the slide's template, so that `kenBurns` in there keeps the slide's time. */
  readonly injector = computed(() =>
    Injector.create({ providers: [{ provide: SLIDE_TAKE, useValue: this.dissolveLayer().take }] }),
  );

  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  readonly #nonce = inject(CSP_NONCE, { optional: true });

  ngAfterViewInit(): void {
    const [layer, element] = [this.dissolveLayer(), this.#element];
    if (typeof ngServerMode !== 'undefined' && ngServerMode) {
      const [options, take] = [layer.move(), layer.take()];
      element.setAttribute('data-state', 'shown');
      if (options && take && !take.held()) {
        writeServerMove(element.querySelector('img')!, { options, take }, this.#nonce);
      }
    } else {
      outsideAngular(() => layer.attach(element));
    }
  }
}
