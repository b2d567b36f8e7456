import { signal } from '@angular/core';
import type { DissolveLabels, TransitionItem } from 'dissolve-lib/core';
import { hasAutoplayClip } from 'dissolve-lib/engine/clips';
import {
  childrenOf,
  labelFor,
  setDefaultAttributes,
  spokenTextOf,
} from 'dissolve-lib/engine/controls';
import { boxOf, findTracks, isVideo } from 'dissolve-lib/engine/slides';
import type { Dissolve } from 'dissolve-lib/services';
import { unmasked } from 'dissolve-lib/util';

/** Tags that have no meaning to lose, as `<img>` or `<h2>` would if it were made a group. */
const CONTAINERS = /^(div|span|figure|section|.*-.*)$/;

/** Presents a service's tracks to a screen reader as slides, and tells whether they move. */
export class CarouselSlides {
  /** Whether there is something to pause even without a timer. */
  readonly moves = signal(false);

  readonly #service: Dissolve<unknown>;
  readonly #labels: DissolveLabels;
  readonly #host: HTMLElement;
  /** The elements that have been given a slide's role. */
  #slides: HTMLElement[] = [];
  #hasHadClip = false;

  constructor(service: Dissolve<unknown>, host: HTMLElement, labels: DissolveLabels) {
    this.#service = service;
    this.#host = host;
    this.#labels = labels;
  }

  /** Call it after the tracks have been rendered. It reads signals. */
  update(): void {
    const slides = new Map<HTMLElement, TransitionItem<unknown>>();
    for (const item of this.#items()) {
      const slide = this.#slideOf(item);
      if (slide) slides.set(slide, item);
    }
    this.#nameSlides(slides);
    this.moves.set(this.#findMoves());
  }

  /** In a box, one more child upsets neither the layout nor a `:last-child` of the app's. It reads signals. */
  liveRegionParent(): HTMLElement | undefined {
    const isHeard = (box: Element): boolean => !box.closest('[aria-hidden=true],ul,ol');
    const boxes = this.#boxes();
    // Another box may have taken the place of the last.
    void this.#service.tracks;
    return boxes.length ? (boxes.find(isHeard) ?? this.#host) : undefined;
  }

  /** Call it once the item that has started to enter is rendered. */
  spokenParts(): string[] {
    const found = this.#elementsOf(this.#currentItem());
    // A track that a drag has brought into view may lack a class of its `klass`.
    const elements = found.length ? found : this.#service.ɵcontroller.view()?.currentElements();
    return elements?.flatMap(spokenPartsOf) ?? [];
  }

  destroy(): void {
    this.#nameSlides(new Map());
  }

  #nameSlides(slides: Map<HTMLElement, TransitionItem<unknown>>): void {
    const labels = this.#labels;
    const count = this.#service.items().length;
    for (const element of new Set([...this.#slides, ...slides.keys()])) {
      const item = slides.get(element);
      setDefaultAttributes(element, {
        role: item ? 'group' : null,
        'aria-roledescription': item ? labels.slide : null,
        'aria-label': item ? labelFor(element, labels.position(item.index + 1, count)) : null,
      });
    }
    this.#slides = [...slides.keys()];
  }

  /** If none of a track's elements can be a slide, the box stands for the current one. */
  #slideOf(item: TransitionItem<unknown>): HTMLElement | undefined {
    const elements = this.#elementsOf(item);
    const track = elements.find(canBeGroup);
    if (track || item !== this.#currentItem()) return track;
    const box = elements[0] && boxOf(elements[0]);
    return box && box !== this.#host && canBeGroup(box) ? box : undefined;
  }

  /** In the first half of a sequence, the incoming item is still hidden. */
  #currentItem(): TransitionItem<unknown> | undefined {
    const items = this.#items();
    return (
      items.find(({ state }) => state === 'show') ??
      items.find(({ index }) => index === this.#service.currentIndex())
    );
  }

  /** An app may render both, though `tracks` lacks one. Reading that notices when elements are added. */
  #items(): TransitionItem<unknown>[] {
    const { tracks, itemA, itemB, items } = this.#service;
    return items().length ? [...new Set([itemB, itemA, ...tracks])] : [];
  }

  /** By its whole `klass`, which works on a server and in a simulated DOM too. */
  #elementsOf(item: TransitionItem<unknown> | undefined): HTMLElement[] {
    const boxes = this.#boxes();
    // There, the track of another service inside a track may have the same classes.
    return item ? findTracks(boxes, item.klass).filter((one) => boxes.includes(boxOf(one))) : [];
  }

  #findMoves(): boolean {
    const { items, ɵcontroller: controller } = this.#service;
    // A button that came and went with a clip would lose the focus.
    this.#hasHadClip ||= this.#boxes().some(hasAutoplayClip);
    if (controller.autoplays() || this.#hasHadClip || items().some(isVideo)) return true;
    // With `autoplay: false`, a move that ends by itself needs no button.
    const move = controller.player.options.autoplay ? '[data-move]' : '[data-move=repeat]';
    return this.#boxes().some((box) => box.querySelector(move));
  }

  #boxes(): readonly HTMLElement[] {
    return this.#service.ɵcontroller.view()?.boxes?.() ?? [];
  }
}

/** ARIA allows no other role on a figure that has a caption. */
function canBeGroup(element: Element): boolean {
  const hasCaption = element.localName === 'figure' && element.querySelector('figcaption');
  return CONTAINERS.test(element.localName) && !hasCaption;
}

/** A figure is told as a picture slide is, with a pause before its caption. */
function spokenPartsOf(track: HTMLElement): string[] {
  if (unmasked(track).getAttribute('aria-hidden') === 'true') return [];
  const nodes = CONTAINERS.test(track.localName) ? childrenOf(track) : [track];
  const isCaption = ({ nodeName }: Node): boolean => nodeName === 'FIGCAPTION';
  const parts = [nodes.filter((node) => !isCaption(node)), nodes.filter(isCaption)];
  return [...new Set(parts.map((part) => spokenTextOf(part).trim()))];
}
