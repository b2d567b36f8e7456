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
import { focusIn, isReplayed, sideOf } from 'dissolve-lib/util';
import type { LayerRenderer } from '../layer-renderer';

/** How many indicators fit in a narrow, a middling and a wide slideshow. CSS hides the others. */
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
  readonly stage = input.required<LayerRenderer>();
  /** Whether there is anything to pause. */
  readonly pausable = input.required<boolean>();
  /** The visitor has pressed play. */
  readonly played = output();

  protected readonly labels = inject(DISSOLVE_LABELS);

  /** The slides around the present one, each with the smallest window that holds it. */
  protected readonly dots = computed(() => {
    const { status, settings } = this.stage();
    const current = status.index();
    const count = status.count();
    if (!settings.indicators() || count < 2) return [];
    const firstOf = (size: number): number =>
      Math.max(0, Math.min(current - Math.floor(size / 2), count - size));
    const widest = WINDOWS[2];
    // The focus goes ahead to a slide that was asked for, if that has a dot in even the narrowest window.
    const stop = Math.abs(status.target() - current) <= 1 ? status.target() : current;
    return Array.from({ length: Math.min(widest, count) }, (_, position) => {
      const index = firstOf(widest) + position;
      const window = WINDOWS.find((size) => index >= firstOf(size) && index < firstOf(size) + size);
      return { index, window, current: index === current, isStop: index === stop };
    });
  });

  /** What the toggle said in a server's HTML. */
  #stoppedAtFirst = false;

  constructor() {
    const host: HTMLElement = inject(ElementRef).nativeElement;
    afterRenderEffect((onCleanup) => {
      if (!this.dots().length) return;
      const dot = host.querySelector<HTMLElement>('[aria-current]');
      if (!dot) return;
      const { status, stack } = this.stage();
      const target = host.querySelector<HTMLElement>(`[data-index="${status.target()}"]`) ?? dot;
      if (focusIn(dot.parentElement!)) target.focus({ preventScroll: true });

      const rest = status.rest();
      const { running, duration, elapsed } = stack.shown?.progress() ?? rest;
      host.classList.toggle('dissolve-rtl', sideOf(host, 1) < 0);
      const progress = dot.animate?.(
        { transform: ['scaleX(0)', 'none'] },
        { duration, delay: -elapsed, pseudoElement: '::after' },
      );
      if (!running) progress?.pause();
      onCleanup(() => progress?.cancel());
    });
  }

  ngOnInit(): void {
    this.#stoppedAtFirst = this.stage().status.stopped();
  }

  protected toggle(event: Event): void {
    const { player, status } = this.stage();
    const stopped = isReplayed(event) ? this.#stoppedAtFirst : status.stopped();
    player.hold('paused', !stopped);
    if (!stopped) return;
    this.played.emit();
    player.replay('control');
  }
}
