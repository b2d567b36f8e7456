import type { Slide } from 'dissolve-lib/core';
import { type Resize, resizeFrom } from 'dissolve-lib/engine/layers';
import { ContentReveal, type FadeTiming, revealOnLoad } from 'dissolve-lib/engine/loading';
import { isFarOffscreen, nextMicrotask, outsideAngular, platform, urlOf } from 'dissolve-lib/util';
import { ImageFade, type Replacement } from './image-fade';
import { ImageLoad, serverImageIn } from './image-load';
import type { ImageRequest, ImageRequestListener } from './image-request';
import { type Attributes, outerOf, setSource } from './markup';
import { Placeholder } from './placeholder';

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
  readonly #reveal: ContentReveal;
  #shown: ImageLoad | undefined;
  #next: ImageLoad | undefined;
  /** The `<img>` from the server's HTML, until it is reused or removed. */
  #serverImage: HTMLImageElement | null;
  #fade: ImageFade | undefined;

  constructor(owner: ImageContainerOwner) {
    this.#owner = owner;
    this.#placeholder = new Placeholder(owner.element);
    this.#serverImage = serverImageIn(owner.element);
    this.#reveal = new ContentReveal(owner, () => {
      this.#placeholder.remove();
      if (this.#shown) owner.revealed?.();
    });
  }

  /** `attributes` are added to its `<img>`. */
  show(slide: Slide, attributes: Attributes): void {
    this.cancel();
    const load = (this.#next = new ImageLoad(slide, attributes));
    const listener: ImageRequestListener = {
      step: (prepared) => prepared.placeholder && this.#showPlaceholder(prepared),
      prepared: (prepared) => this.#fetch(load, prepared),
      failed: () => this.#fail(load),
    };
    this.#fade?.speedUp();
    // A server's placeholder may have come from a feature, which is about to give it again.
    if (slide.placeholder || !this.#serverImage) this.#showPlaceholder(slide);
    if (this.#owner.prepare) this.#owner.prepare(load, slide, listener);
    else listener.prepared(slide);
  }

  /** Updates all of the latest image but its URLs, which must be unchanged. */
  update(slide: Slide, attributes: Attributes): void {
    const load = this.#next ?? this.#shown;
    if (!load) return;
    if (urlOf(slide.placeholder) !== urlOf(load.slide.placeholder)) this.#showPlaceholder(slide);
    load.update(slide, attributes);
    if (this.eager) this.loadEagerly();
  }

  /** Loads the latest image now, and so each later one until `eager` is unset. */
  loadEagerly(): void {
    this.eager = true;
    this.#next?.loadEagerly();
  }

  /** Jumps to the end of any fade, and skips later ones until `skipsFades` is unset. */
  skipFades(): void {
    this.skipsFades = true;
    this.#fade?.end();
    if (!this.#shown) return;
    this.#reveal.end();
    this.#advance();
  }

  /** Removes the visible image at once. One that is loading goes on, as if it were the first. */
  removeShown(): void {
    const [shown, next] = [this.#takeShown(), this.#next];
    shown?.remove();
    if (!shown || !next) return;
    this.#showPlaceholder(next.slide);
    this.#reveal.hide();
    if (next.img) next.setRole();
    if (next.decoded) this.#revealFirst(next, performance.now());
  }

  /** Aborts the image that is loading. The visible one stays. */
  cancel(): void {
    this.#next?.remove();
    this.#next = undefined;
  }

  /** Removes the image, at once or after a fade. */
  clear(atOnce: boolean): void {
    this.cancel();
    const shown = this.#takeShown();
    if (this.#serverImage) outerOf(this.#serverImage).remove();
    this.#serverImage = null;
    this.#reveal.end();
    if (atOnce || !platform().paints) shown?.remove();
    else if (shown) this.#fadeOut(shown);
  }

  /** If the element stays in the page, as under `animate.leave`, it keeps its image. */
  destroy(): void {
    this.cancel();
    this.#shown?.abort();
  }

  #takeShown(): ImageLoad | undefined {
    const shown = this.#shown;
    this.#shown = undefined;
    this.#fade?.end();
    return shown;
  }

  #showPlaceholder(slide: Slide): void {
    if (!this.#shown) this.#placeholder.show(slide);
  }

  #fetch(load: ImageLoad, slide: Slide): void {
    if (load.img) return setSource(load.img, slide);
    const { element, nonce } = this.#owner;
    const serverImage = this.#serverImage;
    this.#serverImage = null;
    load.attach(element, slide, serverImage);
    if (this.#shown) load.setRole('next');
    if (typeof ngServerMode !== 'undefined' && ngServerMode)
      return revealOnLoad(element, this.#owner.timing(), nonce);
    // Don't hide an image that is partly visible in the server's HTML, or that is in the cache.
    if (!this.#shown && !load.img!.naturalWidth) this.#reveal.hide();
    else if (!this.#shown && load.img !== serverImage) this.#reveal.end();
    outsideAngular(() => this.#showWhenDecoded(load, load.img!));
  }

  async #showWhenDecoded(load: ImageLoad, img: HTMLImageElement): Promise<void> {
    if (this.eager) this.loadEagerly();
    if (!this.#shown && img.naturalWidth) nextMicrotask().then(() => this.#owner.laidOut?.(img));
    else if (!this.#shown) await load.deferPaint(this.#owner.element);
    load.decoded = await load.decode(img);
    if (load !== this.#next) return;
    if (!load.decoded) return this.#fail(load);
    if (this.#shown) this.#advance();
    else this.#revealFirst(load, load.firstPaint.time ?? Infinity);
    this.#owner.settled(load.slide, true);
  }

  #fail(load: ImageLoad): void {
    if (load !== this.#next) return;
    this.cancel();
    this.#owner.settled(load.slide, false);
  }

  async #revealFirst(load: ImageLoad, since: number): Promise<void> {
    this.#shown = load;
    this.#next = undefined;
    this.#owner.laidOut?.(load.img!);
    // Off screen nobody would see a fade.
    const isUnseen = this.skipsFades || (await load.painted) || this.skipsFades;
    if (load !== this.#shown) return;
    if (isUnseen) this.#reveal.end();
    else this.#reveal.show(this.#owner.timing(), since);
  }

  /**
   * Dissolves to the next image, if that is decoded and no fade is running. All that change in a
   * frame measure before any of them writes.
   */
  async #advance(): Promise<void> {
    const { element } = this.#owner;
    const [outgoing, incoming] = [this.#shown!, this.#next];
    const isDue = (): boolean => outgoing === this.#shown && incoming === this.#next && !this.#fade;
    if (!incoming?.decoded || !isDue()) return;
    let resize: Resize | undefined;
    if (platform().paints && !this.skipsFades) {
      await platform().nextFrame();
      if (!isFarOffscreen(element, 0)) resize = resizeFrom(element, []);
      await nextMicrotask();
      if (!isDue()) return;
    }

    this.#shown = incoming;
    this.#next = undefined;
    this.#reveal.end();
    incoming.setRole();
    this.#owner.laidOut?.(incoming.img!);
    if (resize) this.#fadeOut(outgoing, { incoming, resize });
    else outgoing.remove();
  }

  #fadeOut(outgoing: ImageLoad, by?: Replacement): void {
    const onEnd = (): void => {
      this.#fade = undefined;
      if (this.#shown) this.#advance();
    };
    this.#fade = new ImageFade(outgoing, this.#owner.timing(), onEnd, by);
  }
}
