import { addToServerHead } from 'dissolve-lib/util';

/**
 * The attribute of an element that is in view before its picture is. Its values:
 * - `served`: in a server's HTML, and hidden if the script below could run
 * - `waiting`: hidden
 * - `fading`: loaded, and dissolving in
 * - `done`: loaded so soon that it shows at once
 */
export const ARRIVING = 'data-arriving';

/** On the root element of a page in which that script has run. */
export const REVEALING = 'data-dissolve-revealing';

/** A picture that takes longer is late, in ms. */
export const GRACE = 150;

/** The longest fade of a late picture, in ms. */
export const ARRIVAL_FADE = 400;

/** From an opacity of exactly 0, Chromium would put the largest contentful paint off until the fade's end. */
export const FAINT = 0.002;

// A function, since a bundler keeps a constant with placeholders in it, used or not.
const revealScript = (): string => `document.documentElement.setAttribute('${REVEALING}', '');
document.addEventListener('load', ({ target }) => {
  const box = target.localName == 'img' && target.closest('[${ARRIVING}=served]');
  if (!box || target.closest('.dissolve-stand-in')) return;
  const [paint] = performance.getEntriesByType('paint');
  const late = paint && performance.now() - paint.startTime > ${GRACE};
  box.setAttribute('${ARRIVING}', late ? 'fading' : 'done');
}, true);`;

/**
 * On a server: keeps the picture in an element out of sight until it is whole. CSS cannot tell when
 * that is, and the app's script may be seconds away, so the page gets a few lines of its own.
 */
export function revealOnLoad(element: Element, nonce: string | null): void {
  element.setAttribute(ARRIVING, 'served');
  addToServerHead(element.ownerDocument, 'script', revealScript(), { nonce });
}

/** Whether that script is keeping an element's picture out of sight. */
export function isHiddenByScript(element: Element): boolean {
  return (
    element.getAttribute(ARRIVING) === 'served' && document.documentElement.hasAttribute(REVEALING)
  );
}
