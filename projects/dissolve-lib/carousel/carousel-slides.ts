import { signal } from '@angular/core';
import type { DissolveCause, DissolveLabels, TransitionItem } from 'dissolve-lib/core';
import {
  announcementOf,
  childrenOf,
  labelFor,
  setDefaultAttributes,
  spokenTextOf,
} from 'dissolve-lib/engine/controls';
import { boxOf, isVideo } from 'dissolve-lib/engine/slides';
import type { Dissolve } from 'dissolve-lib/services';
import { unmasked } from 'dissolve-lib/util';

/** Tags that have no meaning to lose, as `<img>` or `<h2>` would if it were made a group. */
const CONTAINERS = /^(div|span|figure|section|.*-.*)$/;
const CLIPS = 'video[autoplay],audio[autoplay]';

const VISUALLY_HIDDEN =
  'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';

/** Presents a service's tracks to a screen reader as slides, and tells whether they move. */
export class CarouselSlides {
  /** Whether there is something to pause even without a timer. */
  readonly moves = signal(false);

  readonly #service: Dissolve<unknown>;
  readonly #labels: DissolveLabels;
  readonly #host: HTMLElement;
  #log: HTMLElement | undefined;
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

  /**
   * Adds the live region, which has to be in the page before it has anything to say. It goes into a
   * box, where one more child upsets neither the layout nor a `:last-child` of the app's.
   */
  addLiveRegion(): void {
    const isHeard = (box: Element): boolean => !box.closest('[aria-hidden=true],ul,ol');
    const boxes = this.#boxes();
    const parent = boxes.find(isHeard) ?? this.#host;
    if (!boxes.length || this.#log?.parentElement === parent) return;
    const log = (this.#log ??= document.createElement('span'));
    setDefaultAttributes(log, { role: 'log', 'aria-atomic': true, class: 'dissolve-announcement' });
    log.style.cssText = VISUALLY_HIDDEN;
    parent.append(log);
  }

  /** Call it once the item that has started to enter is rendered. */
  announce(cause: DissolveCause): void {
    const { player, view } = this.#service.ɵcontroller;
    const found = this.#elementsOf(this.#currentItem());
    // A track that a drag has brought into view may lack a class of its `klass`.
    const elements = found.length ? found : (view()?.currentElements() ?? []);
    const text = announcementOf(player, cause, this.#labels, () => elements.flatMap(spokenParts));
    // Even an unchanged text would cost a layout.
    if (this.#log && this.#log.textContent !== text) this.#log.textContent = text;
  }

  destroy(): void {
    this.#log?.remove();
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
    if (!item) return [];
    return this.#boxes().flatMap((box) => {
      const all = Array.from(box.getElementsByClassName(item.klass)) as HTMLElement[];
      const isOuter = (one: HTMLElement): boolean =>
        boxOf(one) === box && !all.some((other) => other !== one && unmasked(other).contains(one));
      return all.filter(isOuter);
    });
  }

  #findMoves(): boolean {
    const { items, ɵcontroller: controller } = this.#service;
    const has = (selector: string): boolean =>
      this.#boxes().some((box) => box.querySelector(selector));
    // A button that came and went with a clip would lose the focus.
    this.#hasHadClip ||= has(CLIPS);
    if (controller.autoplays() || this.#hasHadClip || items().some(isVideo)) return true;
    // With `autoplay: false`, a move that ends by itself needs no button.
    return has(controller.player.autoplay ? '[data-move]' : '[data-move=repeat]');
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
function spokenParts(track: HTMLElement): string[] {
  if (unmasked(track).getAttribute('aria-hidden') === 'true') return [];
  const nodes = CONTAINERS.test(track.localName) ? childrenOf(track) : [track];
  const isCaption = ({ nodeName }: Node): boolean => nodeName === 'FIGCAPTION';
  const parts = [nodes.filter((node) => !isCaption(node)), nodes.filter(isCaption)];
  return [...new Set(parts.map((part) => spokenTextOf(part).trim()))];
}
