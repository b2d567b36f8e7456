import type { DragFollower } from 'dissolve-lib/engine/controller';
import type { Stack } from 'dissolve-lib/engine/layers';
import type { Player } from 'dissolve-lib/engine/player';
import { clamp, prefersReducedMotion, scaleOf } from 'dissolve-lib/util';
import type { SlideLayer } from './slides/slide-layer';

/** What a drag needs from the renderer. */
interface DraggedRenderer {
  readonly player: Player<unknown>;
  readonly stack: Stack<SlideLayer>;
  dragged: number;
  previewing: boolean;
}

/** How long the slides take to move back after a drag that was too short, in ms. */
const SNAP_BACK = 200;

/** With the effect `'slide'`, moves the layers with the pointer. */
export function followDrag(renderer: DraggedRenderer, host: HTMLElement): DragFollower {
  const { player, stack } = renderer;
  const strip = (): HTMLElement => host.querySelector('.dissolve-layers')!;
  /** Decided when a drag begins: starting to follow later would be a jump. */
  let follows: boolean | undefined;

  const shift = (offset: number): void => {
    renderer.dragged = offset;
    strip().style.translate = offset ? `${offset}px` : '';
  };

  return {
    move(offset, step) {
      follows ??= !prefersReducedMotion();
      follows &&= !player.transition;
      renderer.previewing = follows;
      if (follows) player.preview(step);

      // Without a neighbour to show, moving would expose the background.
      const moves = follows && player.next?.step === step && !!player.next.ready;
      const width = strip().offsetWidth;
      if (moves) stack.next!.setPhase(offset < 0 ? 'right' : 'left');
      shift(moves ? Math.round(clamp(offset / scaleOf(host), -width, width)) : 0);
    },

    release(swiped, done) {
      const { dragged } = renderer;
      const end = (): void => {
        if (follows !== undefined) return;
        renderer.previewing = false;
        player.preview(1);
        done();
      };
      follows = undefined;
      shift(0);
      if (swiped || !dragged) return end();
      const keyframes = { translate: [`${dragged}px`, '0px'] };
      strip().animate(keyframes, { duration: SNAP_BACK, easing: 'ease-out' }).onfinish = end;
    },
  };
}
