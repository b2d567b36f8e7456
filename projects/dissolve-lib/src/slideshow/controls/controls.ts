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
import type { Player } from '../../playback/player';
import { hasFocus } from '../../platform/focus';
import { LABELS } from '../../config/labels';
import type { Status } from '../status';

/** How many indicators fit in a narrow, a middling and a wide slideshow. CSS hides the others. */
const WINDOWS = [3, 5, 10];

/** Pause/play, previous, next and the indicators. */
@Component({
  selector: 'dissolve-controls',
  templateUrl: './controls.html',
  styleUrl: './controls.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Controls {
  readonly player = input.required<Player<unknown>>();
  readonly status = input.required<Status>();
  readonly buttons = input(false);
  readonly indicators = input(false);

  protected readonly labels = inject(LABELS);

  /** The slides around the present one, each with the smallest window that holds it. */
  protected readonly dots = computed(() => {
    const [current, count] = [this.status().index(), this.status().count()];
    const firstOf = (size: number): number =>
      Math.max(0, Math.min(current - Math.floor(size / 2), count - size));
    const widest = WINDOWS[2];
    return Array.from({ length: Math.min(widest, count) }, (_, position) => {
      const index = firstOf(widest) + position;
      const window = WINDOWS.find((size) => index >= firstOf(size) && index < firstOf(size) + size);
      return { index, window, current: index === current };
    });
  });

  constructor() {
    const host: HTMLElement = inject(ElementRef).nativeElement;
    afterRenderEffect((onCleanup) => {
      if (!this.indicators() || !this.dots().length) return;
      const dot = host.querySelector<HTMLElement>('[aria-current]');
      if (!dot) return;
      if (hasFocus(dot.parentElement!)) dot.focus({ preventScroll: true });

      const { running, duration, elapsed } = this.status().rest();
      const progress = dot.animate?.(
        { transform: ['scaleX(0)', 'none'] },
        { duration, delay: -elapsed, pseudoElement: '::after' },
      );
      if (!running) progress?.pause();
      onCleanup(() => progress?.cancel());
    });
  }

  protected toggle(): void {
    const player = this.player();
    const stopped = this.status().stopped();
    player.hold('paused', !stopped);
    if (!stopped) return;
    // The pointer that pressed play is still over the slides, and would go on holding them.
    player.hold('hover', false);
    player.replay('control');
  }
}
