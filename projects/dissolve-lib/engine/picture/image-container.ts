import type { DissolveSize, Slide } from 'dissolve-lib/core';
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
  loadImageEagerly,
  nextLoad,
  revealContent,
  revealOnLoad,
} from 'dissolve-lib/engine/loading';
import {
  abortImage,
  isFarOffscreen,
  limitFade,
  nextMicrotask,
  nextPaint,
  outsideAngular,
  platform,
  positionOf,
  prefersReducedMotion,
  urlOf,
} from 'dissolve-lib/util';
import { type Attributes, createImg, outerOf, setSource, setAttributes } from './markup';
import { whenWorthPainting } from './paint-batch';
import { Placeholder } from './placeholder';
import { ImageRequest, type ImageRequestListener } from './image-request';

/** Marks the images that it created, as opposed to the app's content. */
const MANAGED = 'data-framed';
/** On an image that is out of the layout: `next` is loading while hidden, and `past` is fading out. */
const ROLE = 'data-turn';
/** On a hidden image, from its request until it is worth painting. */
const UNPAINTED = 'data-unpainted';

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
  /** Called when an image that has loaded takes up the element's space. */
  laidOut?(img: HTMLImageElement): void;
  /** Called when a first image has finished fading in. */
  revealed?(): void;
}

interface Entry {
  readonly request: ImageRequest;
  slide: Slide;
  attributes: Attributes;
  /** The user waits for it from then on. A long render before that does not make it late. */
  readonly firstPaint: { readonly time?: number };
  /** Set if the app has changed `sizes` since the request. */
  resized?: boolean;
  img?: HTMLImageElement;
  /** Set for a hidden image that had to be downloaded. */
  painted?: Promise<void>;
  decoded?: boolean;
}

/**
 * Shows the latest requested image in an element. The first appears fully loaded, over its
 * placeholder, and each later one dissolves in once it is decoded. It creates the elements itself,
 * which in a long list is much faster than a template. The owner's CSS positions them by
 * `data-turn`.
 */
export class ImageContainer {
  /** Set while something else is about to fade the element in. */
  skipsFades = false;
  /** Set while something is waiting for it, so that a lazy image loads even if it is clipped. */
  eager = false;

  readonly #owner: ImageContainerOwner;
  readonly #placeholder: Placeholder;
  #shown: Entry | undefined;
  #next: Entry | undefined;
  /** The `<img>` from the server's HTML, until it is reused or removed. */
  #serverImage: HTMLImageElement | null = null;
  /** Set while an image is fading out. */
  #fade: { readonly transitions: Transition[]; end(): void } | undefined;

  constructor(owner: ImageContainerOwner) {
    const { element } = owner;
    this.#owner = owner;
    this.#placeholder = new Placeholder(element);
    if (!element.firstElementChild) return;
    this.#serverImage = element.querySelector(
      `:scope > img[${MANAGED}], :scope > [${MANAGED}] > img`,
    );
  }

  /** `attributes` are added to its `<img>`. */
  show(slide: Slide, attributes: Attributes): void {
    this.cancel();
    const entry: Entry = {
      request: new ImageRequest(),
      slide,
      attributes,
      firstPaint: nextPaint(),
    };
    const listener: ImageRequestListener = {
      step: (prepared) => prepared.placeholder && this.#showPlaceholder(prepared),
      prepared: (prepared) => this.#fetch(entry, prepared),
      failed: () => this.#fail(entry),
    };
    this.#next = entry;
    for (const transition of this.#fade?.transitions ?? []) transition.speedUp();
    // A server's placeholder may have come from a feature, which is about to give it again.
    if (slide.placeholder || !this.#serverImage) this.#showPlaceholder(slide);
    if (this.#owner.prepare) this.#owner.prepare(entry.request, slide, listener);
    else listener.prepared(slide);
  }

  /** Updates all of the latest image but its URLs, which must be unchanged. */
  update(slide: Slide, attributes: Attributes): void {
    const entry = this.#next ?? this.#shown;
    if (!entry) return;
    if (urlOf(slide.placeholder) !== urlOf(entry.slide.placeholder)) this.#showPlaceholder(slide);
    entry.resized ||= slide.sizes !== entry.slide.sizes;
    entry.slide = slide;
    entry.attributes = attributes;
    applyDetails(entry);
    if (this.eager) this.loadEagerly();
  }

  /** Loads the latest image now, and so each later one until `eager` is unset. */
  loadEagerly(): void {
    const img = this.#next?.img;
    this.eager = true;
    if (img && !img.complete) loadImageEagerly(img, nextLoad(img));
  }

  /** Jumps to the end of any fade, and skips later ones until `skipsFades` is unset. */
  skipFades(): void {
    this.skipsFades = true;
    this.#fade?.end();
    if (!this.#shown) return;
    this.#endReveal();
    this.#advance();
  }

  /** Removes the visible image at once. One that is loading goes on, as if it were the first. */
  removeShown(): void {
    const [shown, next] = [this.#shown, this.#next];
    this.#shown = undefined;
    this.#fade?.end();
    discard(shown);
    if (!shown || !next) return;
    this.#showPlaceholder(next.slide);
    if (!next.img) return;
    outerOf(next.img).removeAttribute(ROLE);
    hideContent(this.#owner.element);
    if (next.decoded) this.#revealFirst(next, performance.now());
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
    if (atOnce || !shown?.img || !platform().paints) return discard(shown);
    this.#fadeOut(shown, () => [[undefined, outerOf(shown.img!), { effect: { enter: FADE_OUT } }]]);
  }

  /** If the element stays in the page, as under `animate.leave`, it keeps its image. */
  destroy(): void {
    this.cancel();
    this.#shown?.request.abort();
  }

  #showPlaceholder(slide: Slide): void {
    if (!this.#shown) this.#placeholder.show(slide);
  }

  #fetch(entry: Entry, slide: Slide): void {
    if (entry.img) return setSource(entry.img, slide);
    const { element, nonce } = this.#owner;
    const serverImage =
      this.#serverImage?.getAttribute('src') === urlOf(slide.src) ? this.#serverImage : null;
    if (this.#serverImage && !serverImage) outerOf(this.#serverImage).remove();
    this.#serverImage = null;

    const img = (entry.img = serverImage ?? createImg(element.ownerDocument, slide));
    const onServer = typeof ngServerMode !== 'undefined' && ngServerMode;
    if (this.#shown) outerOf(img).setAttribute(ROLE, 'next');
    applyDetails(entry);
    if (!serverImage) {
      outerOf(img).setAttribute(MANAGED, '');
      setSource(img, entry.resized ? { ...slide, sizes: entry.slide.sizes } : slide);
      element.appendChild(outerOf(img));
    }
    if (onServer) return revealOnLoad(element, this.#owner.timing(), nonce);
    // Don't hide an image that is partly visible in the server's HTML, or that is in the cache.
    if (!this.#shown && !img.naturalWidth && platform().paints) hideContent(element);
    else if (!serverImage && !this.#shown) this.#endReveal();
    outsideAngular(() => this.#showWhenDecoded(entry, img, !!serverImage));
  }

  async #showWhenDecoded(entry: Entry, img: HTMLImageElement, served: boolean): Promise<void> {
    if (this.eager) this.loadEagerly();
    if (!this.#shown && img.naturalWidth) nextMicrotask().then(() => this.#owner.laidOut?.(img));
    else if (!this.#shown && !img.complete && platform().paints) {
      img.setAttribute(UNPAINTED, '');
      await nextLoad(img);
      entry.painted = this.#paint(entry, img);
    }
    entry.decoded = await entry.request.decode(img);
    if (entry !== this.#next) return;
    if (!entry.decoded) return this.#fail(entry);
    if (this.#shown) this.#advance();
    else this.#revealFirst(entry, served ? undefined : (entry.firstPaint.time ?? Infinity));
    this.#owner.settled(entry.slide, true);
  }

  /** Off screen nobody would see a fade, so there it shows without one. */
  async #paint(entry: Entry, img: HTMLImageElement): Promise<void> {
    const { element } = this.#owner;
    const wasOffscreen = !!img.naturalWidth && (await whenWorthPainting(element));
    img.removeAttribute(UNPAINTED);
    if (wasOffscreen && entry === (this.#shown ?? this.#next)) endReveal(element);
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
    const { element } = this.#owner;
    const isCurrent = (): boolean => entry === this.#shown;
    this.#owner.laidOut?.(entry.img!);
    if (entry.painted && !this.skipsFades) await entry.painted;
    if (isCurrent() && !this.skipsFades)
      await revealContent(element, this.#owner.timing(), since, isCurrent);
    if (isCurrent()) this.#endReveal();
  }

  #endReveal(): void {
    this.#placeholder.remove();
    endReveal(this.#owner.element);
    if (this.#shown) this.#owner.revealed?.();
  }

  /**
   * Dissolves to the next image, if that is decoded and no fade is running. All that change in a
   * frame read and write in turns, so that they share their layouts.
   */
  async #advance(): Promise<void> {
    const { element } = this.#owner;
    const [outgoing, incoming] = [this.#shown!, this.#next];
    const isDue = (): boolean => outgoing === this.#shown && incoming === this.#next && !this.#fade;
    if (!incoming?.decoded || !isDue()) return;
    let from: DissolveSize | undefined;
    if (platform().paints && !this.skipsFades) {
      await platform().nextFrame();
      from = isFarOffscreen(element, 0) ? undefined : sizeOf(element);
      await nextMicrotask();
      if (!isDue()) return;
    }

    const [past, next] = [outgoing, incoming].map(({ img }) => outerOf(img!));
    this.#shown = incoming;
    this.#next = undefined;
    this.#endReveal();
    next.removeAttribute(ROLE);
    this.#owner.laidOut?.(incoming.img!);
    if (!from) return discard(outgoing);

    this.#fadeOut(outgoing, () => {
      const frames = !prefersReducedMotion() && resizeKeyframes(from, sizeOf(element));
      const { upper, lower, ...blend } = blendOf(past, next, element);
      const fades: Part[] = [[lower, upper, blend]];
      return frames ? [...fades, [undefined, element, { effect: { enter: frames } }]] : fades;
    });
  }

  /** Takes an image out of the layout, and removes it when the transitions end. `plan` may measure. */
  #fadeOut(entry: Entry, plan: () => Part[]): void {
    const { duration, easing } = this.#owner.timing();
    const timing = { easing, duration: limitFade(duration) };
    const transitions: Transition[] = [];
    const end = (): void => {
      for (const transition of transitions) transition.stop();
      discard(entry);
      this.#fade = undefined;
      if (this.#shown) this.#advance();
    };
    outerOf(entry.img!).setAttribute(ROLE, 'past');
    entry.img!.alt = '';
    this.#fade = { transitions, end };
    outsideAngular(async () => {
      await nextMicrotask();
      const parts = plan();
      await nextMicrotask();
      if (this.#fade?.end !== end) return;
      for (const [lower, upper, fade] of parts)
        transitions.push(new Transition(lower, upper, { ...fade, ...timing }, end));
    });
  }
}

/** The elements and the effect of one transition. */
type Part = [HTMLElement | undefined, HTMLElement, Omit<TransitionOptions, 'duration' | 'easing'>];

function applyDetails({ img, slide: { alt, focus, sizes }, attributes, resized }: Entry): void {
  if (!img) return;
  setAttributes(img, { alt: alt ?? '', ...attributes, ...(resized && { sizes }) });
  if (focus || img.hasAttribute('style')) img.style.objectPosition = positionOf(focus) ?? '';
}

function discard(entry: Entry | undefined): void {
  entry?.request.abort();
  if (!entry?.img) return;
  outerOf(entry.img).remove();
  abortImage(entry.img);
}
