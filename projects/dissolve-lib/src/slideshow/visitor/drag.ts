import type { Step } from '../../playback/order';
import type { LayerStage } from '../layer-stage';
import type { SwipeListener } from './swipe';

/** How long the slides take to slip back after a drag that was too short, in ms. */
const SLIP_BACK = 200;

/** Turns swipes into steps. While `sliding()`, the strip of layers also follows the finger. */
export function followSwipes<T>(
  stage: LayerStage<T>,
  strip: HTMLElement,
  sliding: () => boolean,
): SwipeListener {
  const { player } = stage;
  /** Settled when a drag begins: joining in later would be a jump. */
  let follows: boolean | undefined;

  const stepFor = (heading: number): Step => stage.sideOf(heading < 0 ? 1 : -1) as Step;
  const shift = (offset: number): void => {
    stage.dragged = offset;
    strip.style.translate = offset ? `${offset}px` : '';
  };
  const letGo = (): void => {
    if (follows !== undefined) return;
    player.lean(1);
    player.hold('drag', false);
  };

  return {
    move(offset) {
      player.hold('drag', true);
      follows = (follows ?? (sliding() && !stage.calm)) && !player.transition;
      if (follows) player.lean(stepFor(offset));
      // Without a neighbour to show, moving would bare the backdrop.
      const moves = follows && player.isReady(stepFor(offset));
      const width = strip.offsetWidth;
      if (moves) stage.cued!.stand(offset < 0 ? 'right' : 'left');
      shift(moves ? Math.round(Math.max(-width, Math.min(offset, width))) : 0);
    },
    end(heading) {
      const { dragged } = stage;
      follows = undefined;
      if (heading) player.go(stepFor(heading), 'swipe');
      shift(0);
      if (heading || !dragged) return letGo();
      const keyframes = { translate: [`${dragged}px`, '0px'] };
      strip.animate(keyframes, { duration: SLIP_BACK, easing: 'ease-out' }).onfinish = letGo;
    },
  };
}
