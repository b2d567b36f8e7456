import { checkChoice } from 'dissolve-lib/util';
import type { CustomEffect } from './effects';

/** Where the edge of a wipe travels. */
export type WipeDirection = 'left' | 'right' | 'up' | 'down';

/** A cross dissolve in which the new view shrinks into place. */
export function zoomDissolve(): CustomEffect {
  return crossDissolve({ transform: 'scale(1.12)' }, { transform: 'none' });
}

/** A cross dissolve in which the new view comes into focus. */
export function blurDissolve(): CustomEffect {
  // A blur thins out at its edges, so those start outside the box.
  return crossDissolve(
    { filter: 'blur(6px)', transform: 'scale(1.16)' },
    { filter: 'blur(0)', transform: 'none' },
  );
}

/** A soft edge moves across the box and uncovers the new view. */
export function wipe(direction: WipeDirection = 'left'): CustomEffect {
  checkChoice('direction', direction, ['left', 'right', 'up', 'down']);
  // Chrome before 120 has no `mask`.
  if (globalThis.CSS?.supports?.('mask', 'none') === false) return crossDissolve();

  const sideways = direction === 'left' || direction === 'right';
  const toward = { left: 'left', right: 'right', up: 'top', down: 'bottom' }[direction];
  const ends = direction === 'left' || direction === 'up' ? ['0%', '100%'] : ['100%', '0%'];
  // The mask is two boxes long, with a quarter of a box between them for the edge.
  const sweep = (behind: string, ahead: string): Keyframe[] =>
    ends.map((end) => ({
      maskImage: `linear-gradient(to ${toward}, ${behind} 44.5%, ${ahead} 55.5%)`,
      maskSize: sideways ? '225% 100%' : '100% 225%',
      maskPosition: `${end} ${end}`,
    }));
  return { enter: sweep('#000', '#0000'), leave: sweep('#0000', '#000'), additive: true };
}

function crossDissolve(from?: Keyframe, to?: Keyframe): CustomEffect {
  return {
    enter: [
      { opacity: 0, ...from },
      { opacity: 1, ...to },
    ],
    leave: [{ opacity: 1 }, { opacity: 0 }],
    additive: true,
  };
}
