import { CALM_FADE, type Effect, FADES } from '../private/layers/effects';
import { sizeOf } from '../private/layers/glide';
import type { Change } from '../private/layers/transition';
import type { Step } from '../private/playback/order';
import type { LayerStage } from './layer-stage';

/** How long one fade lasts, in ms. */
export function fadeTime({ settings, calm }: LayerStage): number {
  return Math.min(settings.transitionDuration(), calm ? CALM_FADE : Infinity);
}

/** The side of the box that a step brings a slide in from: 1 is the right, -1 the left. */
export function sideOf(host: Element, step: number): Step {
  return (getComputedStyle(host).direction === 'rtl' ? -step : step) as Step;
}

/** The transition from the slide in view to the cued one. */
export function changeOn(stage: LayerStage, step: Step): Change {
  const { settings, owner, stack, calm, dragged } = stage;
  const duration = fadeTime(stage);
  const effect = calm || (!duration && !dragged) ? 'cross' : settings.effect();
  return {
    effect:
      effect === 'slide'
        ? slideFrom(sideOf(owner.host, step), dragged)
        : typeof effect === 'string'
          ? FADES[effect]
          : effect,
    duration,
    easing: settings.easing() ?? (dragged ? 'cubic-bezier(.1,.8,.2,1)' : 'ease-in-out'),
    covers: stack.cued!.picture.covers,
    from: owner.pictures() ? undefined : sizeOf(stack.shown!.element),
    calm,
  };
}

/** `dragged` is how far a finger has taken the slides already, in px. */
function slideFrom(side: number, dragged: number): Effect {
  // The slides overlap by a pixel, or the backdrop would glint through their seam.
  const shift = (widths: number, px: number): string =>
    `translateX(calc(${100 * widths}% + ${px - widths}px))`;
  return {
    enter: { transform: [shift(side, dragged), shift(0, 0)] },
    leave: { transform: [shift(0, dragged), shift(-side, 0)] },
  };
}
