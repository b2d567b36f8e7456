import type { Slide } from 'dissolve-lib/core';
import {
  blendOf,
  type Change,
  FADE_OUT,
  REDUCED_FADE,
  resizing,
  sizeOf,
  Transition,
} from 'dissolve-lib/engine/layers';
import { ARRIVING, GRACE, isHiddenByScript, revealOnLoad } from 'dissolve-lib/engine/slides';
import {
  abortImage,
  isFarOffscreen,
  isRealBrowser,
  outsideAngular,
  positionOf,
  prefersReducedMotion,
  urlOf,
} from 'dissolve-lib/util';
import { type Attributes, createImg, outerOf, setAddress, setAttributes } from './markup';
import { ImageRequest, type ImageRequestListener } from './image-request';

/** Tells its pictures from the app's content. */
const FRAMED = 'data-framed';
/** On a picture that takes up no room: `next` is loading out of sight, and `past` is fading out. */
const TURN = 'data-turn';
const STAND_IN = 'dissolve-stand-in';

/** Whoever has a frame. */
export interface ImageContainerOwner {
  readonly element: HTMLElement;
  readonly nonce: string | null;
  /** Of one fade. */
  timing(): Pick<Change, 'duration' | 'easing'>;
  /** Has a picture prepared, now or later. Without this, it is fetched as it is. */
  prepare?(picture: ImageRequest, slide: Slide, listener: ImageRequestListener): void;
  /** The picture that was last asked for is decoded, or cannot be shown. */
  settled(slide: Slide, whole: boolean): void;
}

interface Entry {
  readonly picture: ImageRequest;
  slide: Slide;
  img?: HTMLImageElement;
  decoded?: boolean;
}

/**
 * Keeps the newest of the pictures that it is given in an element. The first arrives whole, over its
 * placeholder; each later one dissolves in once it is decoded. It makes its elements itself, which in a
 * long list costs far less than a template. The owner's CSS lays them out, by `data-arriving` and `data-turn`.
 */
export class ImageContainer {
  readonly #owner: ImageContainerOwner;
  #shown: Entry | undefined;
  #next: Entry | undefined;
  #standIn: HTMLImageElement | null = null;
  /** The picture of a server's HTML, until it has been taken over. */
  #served: HTMLImageElement | null = null;
  /** Set while a picture is leaving. */
  #fade: { readonly transitions: Transition[]; end(): void } | undefined;

  constructor(owner: ImageContainerOwner) {
    const { element } = owner;
    this.#owner = owner;
    if (!element.firstElementChild) return;
    this.#standIn = element.querySelector(`:scope > .${STAND_IN}`);
    this.#served = element.querySelector(`:scope > img[${FRAMED}], :scope > [${FRAMED}] > img`);
  }

  /** `attributes` are further ones for its `<img>`. */
  show(slide: Slide, attributes: Attributes): void {
    this.cancel();
    const entry: Entry = { picture: new ImageRequest(), slide };
    const began = performance.now();
    const listener: ImageRequestListener = {
      step: (prepared) => this.#standInFor(prepared),
      prepared: (prepared) => this.#fetch(entry, prepared, attributes, began),
      refused: () => this.#fail(entry),
    };
    this.#next = entry;
    for (const transition of this.#fade?.transitions ?? []) transition.hurry();
    this.#standInFor(slide);
    if (this.#owner.prepare) this.#owner.prepare(entry.picture, slide, listener);
    else listener.prepared(slide);
  }

  /** Takes the words and the focus of the newest picture's slide, whose addresses are the same. */
  update(slide: Slide): void {
    const entry = this.#next ?? this.#shown;
    if (!entry) return;
    entry.slide = slide;
    describe(entry);
  }

  /** Gives up the picture that is on its way. What is in view stays. */
  cancel(): void {
    discard(this.#next);
    this.#next = undefined;
  }

  /** Shows nothing: at once, or after a fade. */
  clear(atOnce: boolean): void {
    const shown = this.#shown;
    this.cancel();
    this.#fade?.end();
    this.#shown = undefined;
    if (this.#served) outerOf(this.#served).remove();
    this.#served = null;
    this.#endArrival();
    if (atOnce || !shown?.img?.animate) return discard(shown);
    this.#leave(shown, () => [[undefined, outerOf(shown.img!), { effect: { enter: FADE_OUT } }]]);
  }

  /** Stops for good. If the element lingers, as under `animate.leave`, what is in view stays so. */
  destroy(): void {
    this.cancel();
    this.#shown?.picture.giveUp();
  }

  #standInFor({ placeholder, crossOrigin, referrerPolicy, focus }: Slide): void {
    if (this.#shown || this.#standIn || !urlOf(placeholder)) return;
    const { element } = this.#owner;
    const img = createImg(element.ownerDocument, {});
    setAttributes(img, { class: STAND_IN, alt: '', loading: 'lazy' });
    setAddress(img, { src: placeholder, crossOrigin, referrerPolicy });
    if (focus) img.style.objectPosition = positionOf(focus)!;
    img.onerror = () => img.remove();
    this.#standIn = element.appendChild(img);
  }

  #fetch(entry: Entry, slide: Slide, attributes: Attributes, began: number): void {
    if (entry.img) return setAddress(entry.img, slide);
    const { element, nonce } = this.#owner;
    const served = this.#served?.getAttribute('src') === urlOf(slide.src) ? this.#served : null;
    if (this.#served && !served) outerOf(this.#served).remove();
    this.#served = null;

    const img = (entry.img = served ?? createImg(element.ownerDocument, slide));
    const onServer = typeof ngServerMode !== 'undefined' && ngServerMode;
    if (this.#shown) outerOf(img).setAttribute(TURN, 'next');
    describe(entry);
    if (!served) {
      outerOf(img).setAttribute(FRAMED, '');
      setAttributes(img, attributes);
      setAddress(img, slide);
      element.appendChild(outerOf(img));
    }
    if (onServer) {
      return revealOnLoad(element, nonce);
    }
    // What a server's HTML has begun to show is not hidden again, nor is what the cache has at hand.
    const isHidden =
      !this.#shown && !img.naturalWidth && !isHiddenByScript(element) && isRealBrowser();
    if (isHidden) element.setAttribute(ARRIVING, 'waiting');
    else if (!served && !this.#shown) this.#endArrival();
    outsideAngular(async () => {
      entry.decoded = await entry.picture.decode(img);
      if (entry !== this.#next) return;
      if (!entry.decoded) return this.#fail(entry);
      if (this.#shown) this.#advance();
      else this.#arrive(entry, !!served || performance.now() - began > GRACE);
      this.#owner.settled(entry.slide, true);
    });
  }

  #fail(entry: Entry): void {
    if (entry !== this.#next) return;
    this.cancel();
    this.#owner.settled(entry.slide, false);
  }

  /** Reveals a first picture. The owner's CSS has the fade, since a server's HTML needs it too. */
  async #arrive(entry: Entry, late: boolean): Promise<void> {
    const { element } = this.#owner;
    const state = element.getAttribute(ARRIVING);
    const isUnseen = state === 'waiting' || state === 'fading' || isHiddenByScript(element);
    this.#shown = entry;
    this.#next = undefined;
    if (isUnseen && late && !isFarOffscreen(element, 0)) {
      element.setAttribute(ARRIVING, 'fading');
      const fades = element
        .getAnimations({ subtree: true })
        .filter(({ effect }) => (effect as KeyframeEffect).target !== element);
      await Promise.allSettled(fades.map(({ finished }) => finished));
    }
    if (entry === this.#shown) this.#endArrival();
  }

  #endArrival(): void {
    this.#standIn?.remove();
    this.#standIn = null;
    this.#owner.element.removeAttribute(ARRIVING);
  }

  /** Dissolves to the next picture, if that is decoded and no fade is under way. */
  #advance(): void {
    const { element } = this.#owner;
    const [outgoing, incoming] = [this.#shown!, this.#next];
    if (!incoming?.decoded || this.#fade) return;
    const [past, next] = [outgoing, incoming].map(({ img }) => outerOf(img!));
    const from = isRealBrowser() && !isFarOffscreen(element, 0) && sizeOf(element);
    this.#shown = incoming;
    this.#next = undefined;
    this.#endArrival();
    next.removeAttribute(TURN);
    if (!from) return discard(outgoing);

    this.#leave(outgoing, () => {
      const frames = !prefersReducedMotion() && resizing(from, sizeOf(element));
      const { upper, lower, ...blend } = blendOf(past, next, element);
      const fades: Part[] = [[lower, upper, blend]];
      return frames ? [...fades, [undefined, element, { effect: { enter: frames } }]] : fades;
    });
  }

  /** Takes a picture out of the layout, and away once the transitions have ended. */
  #leave(entry: Entry, plan: () => Part[]): void {
    const { duration, easing } = this.#owner.timing();
    const timing = {
      easing,
      duration: Math.min(duration, prefersReducedMotion() ? REDUCED_FADE : Infinity),
    };
    outerOf(entry.img!).setAttribute(TURN, 'past');
    entry.img!.alt = '';
    const end = (): void => {
      for (const transition of transitions) transition.stop();
      discard(entry);
      this.#fade = undefined;
      if (this.#shown) this.#advance();
    };
    const transitions = outsideAngular(() =>
      plan().map(
        ([lower, upper, change]) => new Transition(lower, upper, { ...change, ...timing }, end),
      ),
    );
    this.#fade = { transitions, end };
  }
}

/** The elements and the effect of one transition. */
type Part = [HTMLElement | undefined, HTMLElement, Omit<Change, 'duration' | 'easing'>];

function describe({ img, slide: { alt, focus } }: Entry): void {
  if (!img) return;
  img.setAttribute('alt', alt ?? '');
  if (focus || img.style.objectPosition) img.style.objectPosition = positionOf(focus) ?? '';
}

function discard(entry: Entry | undefined): void {
  entry?.picture.giveUp();
  if (!entry?.img) return;
  outerOf(entry.img).remove();
  abortImage(entry.img);
}
