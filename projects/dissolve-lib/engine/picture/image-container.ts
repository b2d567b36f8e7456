import type { Slide } from 'dissolve-lib/core';
import {
  blendOf,
  type TransitionOptions,
  FADE_OUT,
  resizeKeyframes,
  sizeOf,
  Transition,
} from 'dissolve-lib/engine/layers';
import {
  endReveal,
  type FadeTiming,
  hideContent,
  revealContent,
  revealOnLoad,
} from 'dissolve-lib/engine/loading';
import {
  abortImage,
  isFarOffscreen,
  isRealBrowser,
  limitFade,
  outsideAngular,
  positionOf,
  prefersReducedMotion,
  urlOf,
} from 'dissolve-lib/util';
import { type Attributes, createImg, outerOf, setSource, setAttributes } from './markup';
import { ImageRequest, type ImageRequestListener } from './image-request';

/** Marks the images that it created, as opposed to the app's content. */
const MANAGED = 'data-framed';
/** On an image that is out of the layout: `next` is loading while hidden, and `past` is fading out. */
const ROLE = 'data-turn';
const PLACEHOLDER = 'dissolve-stand-in';

/** The component that has an `ImageContainer`. */
export interface ImageContainerOwner {
  readonly element: HTMLElement;
  readonly nonce: string | null;
  /** The timing of one fade. */
  timing(): FadeTiming;
  /** Runs the features' `prepare`, now or later. Without it, a slide is fetched unchanged. */
  prepare?(request: ImageRequest, slide: Slide, listener: ImageRequestListener): void;
  /** Called when the last requested image is decoded, or has failed. */
  settled(slide: Slide, loaded: boolean): void;
}

interface Entry {
  readonly request: ImageRequest;
  slide: Slide;
  img?: HTMLImageElement;
  decoded?: boolean;
}

/**
 * Shows the latest requested image in an element. The first appears fully loaded, over its
 * placeholder, and each later one dissolves in once it is decoded. It creates the elements itself,
 * which in a long list is much faster than a template. The owner's CSS positions them by
 * `data-turn`.
 */
export class ImageContainer {
  readonly #owner: ImageContainerOwner;
  #shown: Entry | undefined;
  #next: Entry | undefined;
  #placeholder: HTMLImageElement | null = null;
  /** The `<img>` from the server's HTML, until it is reused or removed. */
  #serverImage: HTMLImageElement | null = null;
  /** Set while an image is fading out. */
  #fade: { readonly transitions: Transition[]; end(): void } | undefined;

  constructor(owner: ImageContainerOwner) {
    const { element } = owner;
    this.#owner = owner;
    if (!element.firstElementChild) return;
    this.#placeholder = element.querySelector(`:scope > .${PLACEHOLDER}`);
    this.#serverImage = element.querySelector(
      `:scope > img[${MANAGED}], :scope > [${MANAGED}] > img`,
    );
  }

  /** `attributes` are added to its `<img>`. */
  show(slide: Slide, attributes: Attributes): void {
    this.cancel();
    const entry: Entry = { request: new ImageRequest(), slide };
    const startTime = performance.now();
    const listener: ImageRequestListener = {
      step: (prepared) => this.#showPlaceholder(prepared),
      prepared: (prepared) => this.#fetch(entry, prepared, attributes, startTime),
      failed: () => this.#fail(entry),
    };
    this.#next = entry;
    for (const transition of this.#fade?.transitions ?? []) transition.speedUp();
    this.#showPlaceholder(slide);
    if (this.#owner.prepare) this.#owner.prepare(entry.request, slide, listener);
    else listener.prepared(slide);
  }

  /** Updates `alt` and `focus` of the latest image. The slide's URLs must be unchanged. */
  update(slide: Slide): void {
    const entry = this.#next ?? this.#shown;
    if (!entry) return;
    entry.slide = slide;
    applyAltAndFocus(entry);
  }

  /** Aborts the image that is loading. The visible one stays. */
  cancel(): void {
    discard(this.#next);
    this.#next = undefined;
  }

  /** Removes the image, at once or after a fade. */
  clear(atOnce: boolean): void {
    const shown = this.#shown;
    this.cancel();
    this.#fade?.end();
    this.#shown = undefined;
    if (this.#serverImage) outerOf(this.#serverImage).remove();
    this.#serverImage = null;
    this.#endReveal();
    if (atOnce || !shown?.img?.animate) return discard(shown);
    this.#fadeOut(shown, () => [[undefined, outerOf(shown.img!), { effect: { enter: FADE_OUT } }]]);
  }

  /** If the element stays in the page, as under `animate.leave`, it keeps its image. */
  destroy(): void {
    this.cancel();
    this.#shown?.request.abort();
  }

  #showPlaceholder({ placeholder, crossOrigin, referrerPolicy, focus }: Slide): void {
    if (this.#shown || this.#placeholder || !urlOf(placeholder)) return;
    const { element } = this.#owner;
    const img = createImg(element.ownerDocument, {});
    setAttributes(img, { class: PLACEHOLDER, alt: '', loading: 'lazy' });
    setSource(img, { src: placeholder, crossOrigin, referrerPolicy });
    if (focus) img.style.objectPosition = positionOf(focus)!;
    img.onerror = () => img.remove();
    this.#placeholder = element.appendChild(img);
  }

  #fetch(entry: Entry, slide: Slide, attributes: Attributes, startTime: number): void {
    if (entry.img) return setSource(entry.img, slide);
    const { element, nonce } = this.#owner;
    const serverImage =
      this.#serverImage?.getAttribute('src') === urlOf(slide.src) ? this.#serverImage : null;
    if (this.#serverImage && !serverImage) outerOf(this.#serverImage).remove();
    this.#serverImage = null;

    const img = (entry.img = serverImage ?? createImg(element.ownerDocument, slide));
    const onServer = typeof ngServerMode !== 'undefined' && ngServerMode;
    if (this.#shown) outerOf(img).setAttribute(ROLE, 'next');
    applyAltAndFocus(entry);
    if (!serverImage) {
      outerOf(img).setAttribute(MANAGED, '');
      setAttributes(img, attributes);
      setSource(img, slide);
      element.appendChild(outerOf(img));
    }
    if (onServer) return revealOnLoad(element, this.#owner.timing(), nonce);
    // Don't hide an image that is partly visible in the server's HTML, or that is in the cache.
    if (!this.#shown && !img.naturalWidth && isRealBrowser()) hideContent(element);
    else if (!serverImage && !this.#shown) this.#endReveal();
    outsideAngular(async () => {
      entry.decoded = await entry.request.decode(img);
      if (entry !== this.#next) return;
      if (!entry.decoded) return this.#fail(entry);
      if (this.#shown) this.#advance();
      else this.#revealFirst(entry, serverImage ? undefined : startTime);
      this.#owner.settled(entry.slide, true);
    });
  }

  #fail(entry: Entry): void {
    if (entry !== this.#next) return;
    this.cancel();
    this.#owner.settled(entry.slide, false);
  }

  /** Shows the first image, with a fade if it is late. */
  async #revealFirst(entry: Entry, since: number | undefined): Promise<void> {
    this.#shown = entry;
    this.#next = undefined;
    await revealContent(this.#owner.element, this.#owner.timing(), since);
    if (entry === this.#shown) this.#endReveal();
  }

  #endReveal(): void {
    this.#placeholder?.remove();
    this.#placeholder = null;
    endReveal(this.#owner.element);
  }

  /** Dissolves to the next image, if that is decoded and no fade is running. */
  #advance(): void {
    const { element } = this.#owner;
    const [outgoing, incoming] = [this.#shown!, this.#next];
    if (!incoming?.decoded || this.#fade) return;
    const [past, next] = [outgoing, incoming].map(({ img }) => outerOf(img!));
    const from = isRealBrowser() && !isFarOffscreen(element, 0) && sizeOf(element);
    this.#shown = incoming;
    this.#next = undefined;
    this.#endReveal();
    next.removeAttribute(ROLE);
    if (!from) return discard(outgoing);

    this.#fadeOut(outgoing, () => {
      const frames = !prefersReducedMotion() && resizeKeyframes(from, sizeOf(element));
      const { upper, lower, ...blend } = blendOf(past, next, element);
      const fades: Part[] = [[lower, upper, blend]];
      return frames ? [...fades, [undefined, element, { effect: { enter: frames } }]] : fades;
    });
  }

  /** Takes an image out of the layout, and removes it when the transitions end. */
  #fadeOut(entry: Entry, plan: () => Part[]): void {
    const { duration, easing } = this.#owner.timing();
    const timing = { easing, duration: limitFade(duration) };
    outerOf(entry.img!).setAttribute(ROLE, 'past');
    entry.img!.alt = '';
    const end = (): void => {
      for (const transition of transitions) transition.stop();
      discard(entry);
      this.#fade = undefined;
      if (this.#shown) this.#advance();
    };
    const transitions = outsideAngular(() =>
      plan().map(
        ([lower, upper, fade]) => new Transition(lower, upper, { ...fade, ...timing }, end),
      ),
    );
    this.#fade = { transitions, end };
  }
}

/** The elements and the effect of one transition. */
type Part = [HTMLElement | undefined, HTMLElement, Omit<TransitionOptions, 'duration' | 'easing'>];

function applyAltAndFocus({ img, slide: { alt, focus } }: Entry): void {
  if (!img) return;
  img.setAttribute('alt', alt ?? '');
  if (focus || img.style.objectPosition) img.style.objectPosition = positionOf(focus) ?? '';
}

function discard(entry: Entry | undefined): void {
  entry?.request.abort();
  if (!entry?.img) return;
  outerOf(entry.img).remove();
  abortImage(entry.img);
}
