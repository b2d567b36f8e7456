import {
  afterRenderEffect,
  computed,
  Directive,
  inject,
  input,
  type OnDestroy,
  type OnInit,
  signal,
} from '@angular/core';
import type { ControllerApi } from 'dissolve-lib/engine/controller';
import { checkIndex, focusButtonOf, focusIn } from 'dissolve-lib/util';
import { Control } from './control';
import { type Attributes, labelFor } from './default-attributes';
import { navigateByKey } from './keys';

/** Groups a carousel's dots. They share one tab stop, and the arrow keys move among them. */
@Directive({
  selector: '[dissolveDots]',
  // In a toolbar a screen reader leaves the arrow keys to the page.
  host: { role: 'toolbar', '(keydown)': 'onKey($event)' },
})
export class DissolveDots extends Control {
  /** @internal */
  readonly dots = signal<readonly DissolveDot[]>([]);
  /**
   * The current item's dot, or else the closest, since an app may show only some.
   * @internal
   */
  readonly tabStop = computed(() => {
    const target = this.carousel.controller()?.target() ?? 0;
    const indexes = this.dots().map((dot) => dot.dissolveDot());
    return indexes.sort((a, b) => Math.abs(a - target) - Math.abs(b - target))[0];
  });

  constructor() {
    super();
    afterRenderEffect(() => {
      const index = this.tabStop();
      if (focusIn(this.element)) focusButtonOf(index, this.element);
    });
  }

  /** @internal */
  protected attributes(): Attributes {
    return { 'aria-label': labelFor(this.element, this.labels.picker) };
  }

  /** @internal */
  protected onKey(event: KeyboardEvent): void {
    const controller = this.carousel.controller();
    if (!controller || !navigateByKey(controller, this.element, event, this.element)) return;
    // The tab stop has to move with the focus, since Tab may be pressed before the next render.
    for (const dot of this.dots()) dot.ngAfterViewChecked();
  }
}

/** A button that goes to one item. While that is the current one, it has `data-current`. */
@Directive({
  selector: '[dissolveDot]',
  host: {
    type: 'button',
    '[attr.data-index]': 'dissolveDot()',
    '(click)': 'carousel.controller()?.goTo(dissolveDot(), "control")',
  },
})
export class DissolveDot extends Control implements OnInit, OnDestroy {
  /** The index of its item. */
  readonly dissolveDot = input.required<number, number | string>({ transform: checkIndex });

  readonly #group = inject(DissolveDots, { optional: true });

  ngOnInit(): void {
    this.#group?.dots.update((dots) => [...dots, this]);
  }

  ngOnDestroy(): void {
    this.#group?.dots.update((dots) => dots.filter((dot) => dot !== this));
  }

  /** @internal */
  protected attributes(controller: ControllerApi | undefined): Attributes {
    const index = this.dissolveDot();
    const current = index === controller?.target();
    const isTab = this.element.getAttribute('role') === 'tab';
    return {
      'aria-label': this.nameUnlessWorded(this.labels.goTo(index + 1, controller?.count() ?? 0)),
      'aria-current': (current && !isTab) || null,
      [isTab ? 'aria-selected' : 'aria-pressed']: current,
      'data-current': current ? '' : null,
      tabindex: this.#group && (index === this.#group.tabStop() ? 0 : -1),
    };
  }
}
