import {
  addToServerHead,
  isFarOffscreen,
  limitFade,
  limitFadeOnServer,
  nextMicrotask,
  platform,
} from 'dissolve-lib/util';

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

/** Hides an image that is in view before it has loaded, and fades it in if it turns out late. */
export abstract class Reveal {
  /** The call of `show` that is still in charge. */
  #showing: object | undefined;

  constructor(protected readonly target: { readonly element: HTMLElement }) {}

  abstract get hidden(): boolean;

  hide(): void {
    this.#showing = undefined;
  }

  /** Call it once the image has loaded. What has come soon after `since`, as from the cache, shows at once. */
  async show(timing: FadeTiming, since = -Infinity): Promise<void> {
    const call = (this.#showing = {});
    if (this.hidden && performance.now() - since > LATE_AFTER) {
      // All that arrive in a frame measure before any of them writes, so they cost one layout.
      await platform().nextFrame();
      // In a long list most images load off screen, where nobody would see a fade.
      const isSeen = !isFarOffscreen(this.target.element, 0);
      await nextMicrotask();
      if (isSeen && this.hidden && call === this.#showing) await this.fadeIn(timing);
    }
    if (call === this.#showing) this.end();
  }

  /** Shows it at once. */
  end(): void {
    this.#showing = undefined;
  }

  protected abstract fadeIn(timing: FadeTiming): Promise<void>;
}

/** For one of the app's elements. An animation leaves its styles alone, and works in a shadow root. */
export class ElementReveal extends Reveal {
  #hiding: Animation | undefined;
  #isAbandoned = false;

  get hidden(): boolean {
    return !!this.#hiding;
  }

  override hide(): void {
    super.hide();
    const frames = { opacity: [ALMOST_ZERO, ALMOST_ZERO] };
    this.#hiding = platform().animate(this.target.element, frames, { fill: 'forwards' });
  }

  /** If it is still hidden, it stays so. Not by opacity, which a fade of the element would override. */
  abandon(): void {
    super.hide();
    this.#isAbandoned = true;
    (this.#hiding?.effect as KeyframeEffect)?.setKeyframes({ visibility: ['hidden', 'hidden'] });
  }

  override async show(timing: FadeTiming, since: number): Promise<void> {
    if (!this.#isAbandoned) await super.show(timing, since);
  }

  override end(): void {
    super.end();
    this.#hiding?.cancel();
    this.#hiding = undefined;
  }

  protected fadeIn(timing: FadeTiming): Promise<void> {
    this.end();
    return fadeIn(this.target.element, timing);
  }
}

/** For all of a container of ours but its placeholder and its caption. An attribute works before hydration. */
export class ContentReveal extends Reveal {
  /** `onEnd` removes the placeholder. */
  constructor(
    target: { readonly element: HTMLElement },
    readonly onEnd: () => void,
  ) {
    super(target);
  }

  get hidden(): boolean {
    const state = this.target.element.getAttribute(ARRIVING);
    if (state === 'served') return document.documentElement.hasAttribute(REVEALING);
    return state === 'waiting' || state === 'fading';
  }

  override hide(): void {
    super.hide();
    if (platform().loadsMedia && !this.hidden)
      this.target.element.setAttribute(ARRIVING, 'waiting');
  }

  override end(): void {
    super.end();
    this.onEnd();
    const { element } = this.target;
    if (element && hasPlaceholder(element)) element.setAttribute(ARRIVING, 'done');
    else element?.removeAttribute(ARRIVING);
  }

  protected fadeIn(timing: FadeTiming): Promise<void> {
    const { element } = this.target;
    const duration = limitFade(timing.duration);
    setTiming(element, `${duration}ms`, timing.easing);
    element.setAttribute(ARRIVING, 'fading');
    // An empty animation keeps time with the CSS ones, which are costly to look up. It has only a
    // delay, since during a duration the main thread would render every frame.
    const delay = duration + (hasPlaceholder(element) ? PLACEHOLDER_FADE : 0);
    return new Promise((end) => platform().animate(element, null, { delay, duration: 0 }, end));
  }
}

/** Fades an element in to its own opacity. */
export function fadeIn(element: Element, { duration, easing }: FadeTiming): Promise<void> {
  const timing = { duration: limitFade(duration), easing };
  const frames = [{ opacity: ALMOST_ZERO, offset: 0 }];
  return new Promise((end) => platform().animate(element, frames, timing, end));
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

function hasPlaceholder(container: Element): boolean {
  return !!container.querySelector('.dissolve-stand-in');
}

function setTiming({ style }: HTMLElement, duration: string, easing: string): void {
  style.setProperty('--dissolve-arrival', duration);
  style.setProperty('--dissolve-easing', easing);
}
