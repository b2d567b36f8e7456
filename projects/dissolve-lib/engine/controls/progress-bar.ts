import {
  afterRenderEffect,
  computed,
  Directive,
  ElementRef,
  inject,
  input,
  untracked,
} from '@angular/core';
import type { ControllerApi } from 'dissolve-lib/engine/controller';
import { checkFrames } from 'dissolve-lib/engine/layers';
import { type OrDefault, platform, sideOf } from 'dissolve-lib/util';
import { injectCarousel } from './control';
import { DissolveDot } from './dots';

const GROW: Keyframe[] = [{ transform: 'scaleX(0)' }, { transform: 'none' }];

/**
 * Grows from empty to full while the current item shows. Inside a dot it belongs to that dot's item,
 * and so is full for earlier items and empty for later ones.
 */
@Directive({ selector: '[dissolveProgressBar]', host: { '[style]': 'stillStyle()' } })
export class DissolveProgressBar {
  /** Keyframes from empty to full, such as for an SVG ring. Default: it grows from the start of the line. */
  readonly dissolveProgressBar = input<Keyframe[], OrDefault<readonly Keyframe[] | ''>>(GROW, {
    transform: (frames) => (frames ? checkFrames('dissolveProgressBar', frames) : GROW),
  });

  readonly #carousel = injectCarousel();
  readonly #dot = inject(DissolveDot, { optional: true });
  /** Negative if its item comes before the current one, and positive if after. */
  readonly #side = computed(() => {
    const target = this.#carousel.controller()?.target() ?? 0;
    return Math.sign((this.#dot?.dissolveDot() ?? target) - target);
  });

  /**
   * Its look while it is not animated, as in a server's HTML.
   * @internal
   */
  protected readonly stillStyle = computed(() => {
    const side = this.#side();
    const isFull = side < 0 || (!side && this.#carousel.controller()?.finished());
    return toStyle(this.dissolveProgressBar().at(isFull ? -1 : 0)!);
  });

  constructor() {
    const element: HTMLElement = inject(ElementRef).nativeElement;
    afterRenderEffect((onCleanup) => {
      const controller = this.#carousel.controller();
      const frames = this.dissolveProgressBar();
      // During a fade the still style is enough, and an animation would cost the browser a layer.
      if (this.#side() || !controller?.progress()) return;
      if (frames === GROW)
        element.style.transformOrigin = sideOf(element, 1) > 0 ? 'left' : 'right';
      const animation = animateProgress(controller, element, frames);
      onCleanup(() => animation?.cancel());
    });
  }
}

/** Plays keyframes in step with the current item's time. It reads signals, so call it in an effect. */
export function animateProgress(
  controller: ControllerApi,
  element: Element,
  frames = GROW,
  pseudoElement?: string,
): Animation | undefined {
  // A clip plays on while the next item loads.
  const progress = controller.target() === controller.index() ? controller.progress() : undefined;
  const { running = false, duration = 1 } = progress ?? {};
  // The signal holds the time at which the timer last started, which may be long ago.
  const isTimer = progress && !untracked(() => controller.view()?.clipProgress());
  const elapsed = isTimer ? controller.player.timer.elapsed : progress?.elapsed;
  const delay = -(elapsed ?? (controller.finished() ? duration : 0));
  const animation = platform().animate(element, frames, {
    duration,
    delay,
    fill: 'both',
    pseudoElement,
  });
  if (!running) animation?.pause();
  return animation;
}

function toStyle(frame: Keyframe): Record<string, unknown> {
  const properties = Object.entries(frame).filter(
    ([name]) => !/^(offset|easing|composite)$/.test(name),
  );
  // A server's DOM knows only some properties by their names in camel case.
  const inCss = (name: string): string =>
    name.startsWith('--') ? name : name.replace(/[A-Z]/g, '-$&').toLowerCase();
  return Object.fromEntries(properties.map(([name, value]) => [inCss(name), value]));
}
