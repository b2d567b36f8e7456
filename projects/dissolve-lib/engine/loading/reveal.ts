import {
  addToServerHead,
  isFarOffscreen,
  limitFade,
  limitFadeOnServer,
  nextMicrotask,
  platform,
} from 'dissolve-lib/util';

// An image that is in view before it has loaded stays hidden, and fades in if it turns out late.
// The library's own containers do that by an attribute, so that it works before hydration.

/**
 * On a container, for reveal.css. Its values:
 * - `served`: in a server's HTML, and hidden if the inline script could run
 * - `waiting`: hidden
 * - `fading`: loaded, and fading in
 * - `done`: shown, though its placeholder is still in the page
 */
const ARRIVING = 'data-arriving';
/** On the root element of a page in which the inline script has run. */
const REVEALING = 'data-dissolve-revealing';
/** An image that takes longer is late, in ms. */
export const LATE_AFTER = 150;
/** How long a placeholder takes to fade out afterwards, in ms. reveal.css has it too. */
const PLACEHOLDER_FADE = 150;
/** From an opacity of exactly 0, Chromium delays the largest contentful paint until the fade ends. */
const ALMOST_ZERO = 0.002;

export interface FadeTiming {
  readonly duration: number;
  readonly easing: string;
}

/** The fade of the first slide, which is never longer than a transition. */
export function firstSlideTiming(transitionDuration: number): FadeTiming {
  return { duration: Math.min(400, transitionDuration), easing: 'ease-out' };
}

// A function, since bundlers keep an unused template literal that has substitutions.
const revealScript = (): string => `document.documentElement.setAttribute('${REVEALING}', '');
document.addEventListener('load', ({ target }) => {
  const box = target.localName == 'img' && target.closest('[${ARRIVING}=served]');
  if (!box || target.closest('.dissolve-stand-in')) return;
  const [paint] = performance.getEntriesByType('paint');
  const late = paint && performance.now() - paint.startTime > ${LATE_AFTER};
  box.setAttribute('${ARRIVING}', late ? 'fading' : 'done');
}, true);`;

/**
 * On a server: hides a container's image until it has loaded. CSS cannot tell when that is, and the
 * app's script may be seconds away, so the page gets a short script of its own.
 */
export function revealOnLoad(
  container: HTMLElement,
  timing: FadeTiming,
  nonce: string | null,
): void {
  const page = container.ownerDocument;
  container.setAttribute(ARRIVING, 'served');
  setTiming(container, limitFadeOnServer(timing.duration, page, nonce), timing.easing);
  // For a CSP that drops the inline timing.
  const fallback = `--dissolve-arrival:${limitFadeOnServer(400, page, nonce)};--dissolve-easing:ease-out`;
  addToServerHead(page, 'style', `[${ARRIVING}]{${fallback}}`, { nonce });
  addToServerHead(page, 'script', revealScript(), { nonce });
}

/** Hides all of a container but its placeholder and its caption. */
export function hideContent(container: Element): void {
  if (!isContentHidden(container)) container.setAttribute(ARRIVING, 'waiting');
}

/** Fades hidden content in, if it is late. Call `endReveal` afterwards. `since` is when the wait began. */
export async function revealContent(
  container: HTMLElement,
  timing: FadeTiming,
  since?: number,
  isCurrent = (): boolean => true,
): Promise<void> {
  if (!isContentHidden(container) || !isLate(since)) return;
  // All that arrive in a frame measure before any of them writes, so they cost one layout.
  await platform().nextFrame();
  // In a long list most images load off screen, where nobody would see a fade.
  if (isFarOffscreen(container, 0)) return;
  await nextMicrotask();
  if (!isContentHidden(container) || !isCurrent()) return;
  const duration = limitFade(timing.duration);
  setTiming(container, `${duration}ms`, timing.easing);
  container.setAttribute(ARRIVING, 'fading');
  // An empty animation keeps time with the CSS ones, which are costly to look up. It has only a
  // delay, since during a duration the main thread would render every frame.
  const delay = duration + (hasPlaceholder(container) ? PLACEHOLDER_FADE : 0);
  await whenEnded(container.animate(null, { delay, duration: 0 }));
}

export function endReveal(container: Element): void {
  if (hasPlaceholder(container)) container.setAttribute(ARRIVING, 'done');
  else container.removeAttribute(ARRIVING);
}

/** Does the same for one of the app's elements. An animation leaves its styles and attributes alone. */
export class Reveal {
  readonly #element: HTMLElement;
  readonly #since = performance.now();
  readonly #hiding: Animation;
  #abandoned = false;

  constructor(element: HTMLElement) {
    this.#element = element;
    this.#hiding = element.animate({ opacity: [ALMOST_ZERO, ALMOST_ZERO] }, { fill: 'forwards' });
  }

  get hidden(): boolean {
    return this.#hiding.playState !== 'idle';
  }

  async show(timing: FadeTiming): Promise<void> {
    if (!this.hidden || this.#abandoned) return;
    this.cancel();
    if (isLate(this.#since)) await fadeIn(this.#element, timing);
  }

  /** If it is still hidden, it stays so. Not by opacity, which a fade of the element would override. */
  abandon(): void {
    this.#abandoned = true;
    (this.#hiding.effect as KeyframeEffect).setKeyframes({ visibility: ['hidden', 'hidden'] });
  }

  /** Leaves the element as it was found. */
  cancel(): void {
    this.#hiding.cancel();
  }
}

/** Fades an element in to its own opacity. */
export function fadeIn(element: Element, { duration, easing }: FadeTiming): Promise<unknown> {
  const timing = { duration: limitFade(duration), easing };
  return whenEnded(element.animate([{ opacity: ALMOST_ZERO, offset: 0 }], timing));
}

/** What comes from the cache shows at once. */
function isLate(since = -Infinity): boolean {
  return performance.now() - since > LATE_AFTER && platform().paints;
}

function isContentHidden(container: Element): boolean {
  const state = container.getAttribute(ARRIVING);
  if (state === 'served') return document.documentElement.hasAttribute(REVEALING);
  return state === 'waiting' || state === 'fading';
}

function hasPlaceholder(container: Element): boolean {
  return !!container.querySelector('.dissolve-stand-in');
}

function setTiming({ style }: HTMLElement, duration: string, easing: string): void {
  style.setProperty('--dissolve-arrival', duration);
  style.setProperty('--dissolve-easing', easing);
}

function whenEnded(animation: Animation): Promise<unknown> {
  return new Promise((resolve) => (animation.onfinish = animation.oncancel = resolve));
}
