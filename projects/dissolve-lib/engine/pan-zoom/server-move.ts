import { addToServerHead } from 'dissolve-lib/util';
import { planPlainZoom, planWith, SAME_SHAPE, transformOf } from './geometry';
import { FIREFOX_TILT, IN_FIREFOX, type MoveSpec, SERVER_MOVE } from './move';

/** A server has no CSS parser, so allow only characters that cannot end a declaration. */
const PLAIN_EASING = /^[\w-]+(\([\w\s,.%+-]*\))?$/;

/** Writes a move into the server's HTML as CSS, so that it runs before hydration. */
export function writeServerMove(element: Element, spec: MoveSpec, nonce: string | null): void {
  const { options, appearance, planner } = spec;
  const move =
    planner || (options.from && options.to)
      ? planWith(planner, SAME_SHAPE, options, appearance.turn)
      : planPlainZoom(options, appearance.turn);
  const [from, to] = move.map((view) => transformOf(SAME_SHAPE, view));
  const easing = PLAIN_EASING.test(options.easing ?? '') ? options.easing : 'linear';
  const iterations = options.repeat ? 'infinite alternate' : '1';
  const timing = `${+(options.duration ?? appearance.duration)}ms ${easing} ${iterations} both`;
  const name = `ken-burns-${hash([from, to, timing, options.media].join())}`;

  element.setAttribute(SERVER_MOVE, name);
  addToServerHead(
    element.ownerDocument,
    'style',
    `@keyframes ${name}{from{transform:${from}}to{transform:${to}}}` +
      '@media (prefers-reduced-motion:no-preference){' +
      `[${SERVER_MOVE}=${name}]{transform-origin:0 0;animation:${name} ${timing}}` +
      `@supports ${IN_FIREFOX}{[${SERVER_MOVE}=${name}]{rotate:${FIREFOX_TILT}}}}`,
    { nonce, media: options.media },
  );
}

function hash(text: string): string {
  const sum = [...text].reduce((total, letter) => (total * 31 + letter.charCodeAt(0)) >>> 0, 0);
  return sum.toString(36);
}
