import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  type OnInit,
  output,
  ViewEncapsulation,
} from '@angular/core';
import { DISSOLVE_LABELS } from 'dissolve-lib/core';
import type { ControllerApi } from 'dissolve-lib/engine/controller';
import { focusIn, isRealBrowser, isReplayed, sideOf } from 'dissolve-lib/util';

/** How many indicators fit in a narrow, a medium and a wide slideshow. CSS hides the others. */
const WINDOWS = [3, 5, 10];

/** Pause/play, previous, next and the indicators. */
@Component({
  selector: 'dissolve-controls',
  templateUrl: './controls.html',
  styleUrl: './controls.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'dissolve-buttons', '[class.dissolve-picking]': 'dots().length' },
})
export class Controls implements OnInit {
  readonly controller = input.required<ControllerApi>();
  readonly buttons = input.required<boolean>();
  readonly indicators = input.required<boolean>();
  /** Whether there is anything to pause. */
  readonly pausable = input.required<boolean>();
  /** The user has pressed play. */
  readonly played = output();

  protected readonly labels = inject(DISSOLVE_LABELS);

  /** The slides around the current one, each with the smallest window that includes it. */
  protected readonly dots = computed(() => {
    const controller = this.controller();
    const current = controller.index();
    const count = controller.count();
    if (!this.indicators() || count < 2) return [];
    const firstOf = (size: number): number =>
      Math.max(0, Math.min(current - Math.floor(size / 2), count - size));
    const widest = WINDOWS[2];
    // The tab stop moves ahead to a requested slide, if even the narrowest window has a dot for it.
    const stop = Math.abs(controller.target() - current) <= 1 ? controller.target() : current;
    return Array.from({ length: Math.min(widest, count) }, (_, position) => {
      const index = firstOf(widest) + position;
      const window = WINDOWS.find((size) => index >= firstOf(size) && index < firstOf(size) + size);
      return { index, window, current: index === current, isStop: index === stop };
    });
  });

  /** The toggle's state in the server-rendered HTML. */
  #stoppedAtFirst = false;

  constructor() {
    const host: HTMLElement = inject(ElementRef).nativeElement;
    afterRenderEffect((onCleanup) => {
      if (!this.dots().length) return;
      const dot = host.querySelector<HTMLElement>('[aria-current]');
      if (!dot) return;
      const controller = this.controller();
      const target =
        host.querySelector<HTMLElement>(`[data-index="${controller.target()}"]`) ?? dot;
      if (focusIn(dot.parentElement!)) target.focus({ preventScroll: true });
      if (!isRealBrowser()) return;

      const { running = false, duration = 1, elapsed = 0 } = controller.progress() ?? {};
      host.classList.toggle('dissolve-rtl', sideOf(host, 1) < 0);
      const progress = dot.animate(
        { transform: ['scaleX(0)', 'none'] },
        { duration, delay: -elapsed, pseudoElement: '::after' },
      );
      if (!running) progress.pause();
      onCleanup(() => progress.cancel());
    });
  }

  ngOnInit(): void {
    this.#stoppedAtFirst = this.controller().stopped();
  }

  protected toggle(event: Event): void {
    const controller = this.controller();
    const stopped = isReplayed(event) ? this.#stoppedAtFirst : controller.stopped();
    if (!stopped) return controller.pause();
    controller.play('control');
    this.played.emit();
  }
}
