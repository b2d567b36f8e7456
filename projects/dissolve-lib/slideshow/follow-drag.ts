import { scaleOf, sideOf } from 'dissolve-lib/util';
import type { Step } from 'dissolve-lib/engine/player';
import type { LayerRenderer } from './layer-renderer';
import type { SwipeListener } from './controls/swipes';

/** How long the slides take to slip back after a drag that was too short, in ms. */
const SLIP_BACK = 200;

/** Turns swipes into steps. With the effect `'slide'`, the layers also follow the finger. */
export function followSwipes(stage: LayerRenderer, host: HTMLElement): SwipeListener {
  const { player, stack, holds } = stage;
  const strip = (): HTMLElement => host.querySelector('.dissolve-layers')!;
  /** Settled when a drag begins: joining in later would be a jump. */
  let follows: boolean | undefined;

  const stepFor = (heading: number): Step => sideOf(host, heading < 0 ? 1 : -1);
  const shift = (offset: number): void => {
    stage.dragged = offset;
    strip().style.translate = offset ? `${offset}px` : '';
  };
  const letGo = (): void => {
    if (follows !== undefined) return;
    stage.leaning = false;
    player.lean(1);
    holds.set('swipe', 'drag', false);
  };

  return {
    move(offset) {
      holds.set('swipe', 'drag', true);
      follows =
        (follows ?? (stage.settings.effect() === 'slide' && !stage.reducedMotion)) &&
        !player.transition;
      stage.leaning = follows;
      if (follows) player.lean(stepFor(offset));
      // Without a neighbour to show, moving would bare the backdrop.
      const moves = follows && player.cue?.step === stepFor(offset) && !!player.cue.ready;
      const width = strip().offsetWidth;
      if (moves) stack.cued!.stand(offset < 0 ? 'right' : 'left');
      shift(moves ? Math.round(Math.max(-width, Math.min(offset / scaleOf(host), width))) : 0);
    },
    end(heading) {
      const { dragged } = stage;
      follows = undefined;
      if (heading) player.go(stepFor(heading), 'swipe');
      shift(0);
      if (heading || !dragged) return letGo();
      const keyframes = { translate: [`${dragged}px`, '0px'] };
      strip().animate(keyframes, { duration: SLIP_BACK, easing: 'ease-out' }).onfinish = letGo;
    },
  };
}
