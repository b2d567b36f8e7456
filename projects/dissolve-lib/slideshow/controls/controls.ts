import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  ViewEncapsulation,
} from '@angular/core';
import {
  animateProgress,
  DissolveDot,
  DissolveDots,
  DissolveNext,
  DissolvePrevious,
  DissolveToggle,
  injectCarousel,
} from 'dissolve-lib/engine/controls';
import { sideOf } from 'dissolve-lib/util';

/** How many indicators fit in a narrow, a medium and a wide slideshow. CSS hides the others. */
const WINDOWS = [3, 5, 10];

/** Pause/play, previous, next and the indicators. */
@Component({
  selector: 'dissolve-controls',
  imports: [DissolveDot, DissolveDots, DissolveNext, DissolvePrevious, DissolveToggle],
  templateUrl: './controls.html',
  styleUrl: './controls.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'dissolve-buttons', '[class.dissolve-picking]': 'dots().length' },
})
export class Controls {
  readonly buttons = input.required<boolean>();
  readonly indicators = input.required<boolean>();

  protected readonly carousel = injectCarousel();
  protected readonly controller = this.carousel.controller()!;

  /** The slides around the current one, each with the smallest window that includes it. */
  protected readonly dots = computed(() => {
    const current = this.controller.target();
    const count = this.controller.count();
    if (!this.indicators() || count < 2) return [];
    const firstOf = (size: number): number =>
      Math.max(0, Math.min(current - Math.floor(size / 2), count - size));
    const widest = WINDOWS[2];
    return Array.from({ length: Math.min(widest, count) }, (_, position) => {
      const index = firstOf(widest) + position;
      const window = WINDOWS.find((size) => index >= firstOf(size) && index < firstOf(size) + size);
      return { index, window };
    });
  });

  constructor() {
    const host: HTMLElement = inject(ElementRef).nativeElement;
    // The bar is a pseudo-element, which cannot have the directive.
    afterRenderEffect((onCleanup) => {
      const dot = this.dots().length && host.querySelector('[data-current]');
      if (!dot) return;
      host.classList.toggle('dissolve-rtl', sideOf(host, 1) < 0);
      const progress = animateProgress(this.controller, dot, undefined, '::after');
      onCleanup(() => progress?.cancel());
    });
  }
}
