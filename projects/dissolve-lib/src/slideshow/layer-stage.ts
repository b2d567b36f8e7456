import { signal } from '@angular/core';
import { outsideAngular } from '../platform/zone';
import { isTime } from '../checks/checks';
import type { DissolveEvent } from '../playback/events';
import { PatientPlayer } from '../playback/patient-player';
import type { Stage, Transition } from '../playback/stage';
import type { Settings } from '../config/config';
import { type Change, Effect } from '../layers/effects';
import { keepFocus } from '../platform/focus';
import { Layer } from './layer';
import { asSlide, checkSlide, moveOf, sameSlide } from '../pictures/slide';

/** What the stage needs from the component. */
export interface StageOwner<T> {
  readonly host: HTMLElement;
  readonly settings: { readonly [Name in keyof Settings]: () => Settings[Name] };
  /** Whether the slides are pictures, rather than a template's. */
  pictures(): boolean;
  emit(event: DissolveEvent<T>): void;
  update(): void;
  report(error: unknown): void;
}

/** The longest fade under reduced motion, in ms. */
const CALM_FADE = 200;
/** Fades start and end on frames, which keeps a slide in view about this much longer, in ms. */
const FRAME_LAG = 50;

/** Plays slides as layers: the one in view, the one leaving and the next. */
export class LayerStage<T> implements Stage<T> {
  readonly player = new PatientPlayer<T>(this);
  /** Bottom to top. Layers never change places, since moving an element resets it. */
  readonly layers = signal<readonly Layer<T>[]>([]);
  /** Whether the visitor prefers reduced motion. */
  calm = false;
  /** How far a finger has dragged the slides, in px. */
  dragged = 0;
  cued: Layer<T> | undefined;

  readonly #owner: StageOwner<T>;
  readonly #held = signal(false);
  #shown: Layer<T> | undefined;
  #leaving: Layer<T> | undefined;
  #effect: Effect | undefined;
  #turn = 0;

  constructor(owner: StageOwner<T>) {
    this.#owner = owner;
  }

  same = sameSlide;

  emit(event: DissolveEvent<T>): void {
    this.#owner.emit(event);
  }

  interval(item: T): number {
    const { interval } = asSlide(item);
    return isTime(interval) ? interval : this.#owner.settings.interval();
  }

  cue(index: number, ready: () => void): void {
    const item = this.player.items[index];
    try {
      if (this.#owner.pictures()) checkSlide(item, index);
    } catch (error) {
      this.#owner.report(error);
      return this.player.fail('invalid');
    }
    outsideAngular(() => {
      const layer =
        this.cued && sameSlide(this.cued.item(), item) ? this.cued : this.#prepare(item, index);
      layer.item.set(item);
      layer.index.set(index);
      layer.loaded.then((loaded) => {
        if (layer !== this.cued) return;
        layer.prerendered = false;
        if (loaded) ready();
        else this.player.fail('error');
      });
    });
  }

  dropCue(): void {
    // What the server's HTML shows stays until there is something to put in its place.
    if (this.cued?.prerendered) this.#shown = this.cued;
    else this.#remove(this.cued);
    this.cued = undefined;
  }

  show(transition?: Transition): void {
    this.#endEffect();
    const incoming = this.cued!;
    const outgoing = (this.#leaving = this.#shown);
    const change = transition && outgoing && this.#changeTo(incoming, transition);
    const finish = (): void => {
      this.#endEffect();
      transition?.done();
    };
    this.#shown = incoming;
    this.cued = undefined;
    this.#roll(incoming, change?.effect === 'sequence' ? change.duration : 0);

    keepFocus(this.#owner.host, outgoing?.element);
    outgoing?.stand('leaving');
    incoming.stand('shown');
    if (!change || !incoming.element.animate) return finish();
    this.#effect = outsideAngular(
      () => new Effect(outgoing!.element, incoming.element, change, finish),
    );
    // A cut's effect lingers for a moment, but the show does not wait for that.
    if (!change.duration) transition.done();
  }

  clear(): void {
    this.#endEffect();
    this.#remove(this.#shown);
    this.#remove(this.cued);
    this.#shown = this.cued = undefined;
  }

  update(): void {
    const { items, index, holds, rest, seeking } = this.player;
    const shown = this.#shown;
    this.#held.set(holds.size > 0);
    if (seeking) this.#effect?.hurry();
    if (shown && sameSlide(shown.item(), items[index])) {
      shown.item.set(items[index]);
      shown.index.set(index);
    }
    const remaining = rest.duration - rest.elapsed + this.#owner.settings.transitionDuration();
    shown?.film(rest.running ? remaining : 0);
    this.#leaving?.film();
    this.#render();
    this.#owner.update();
  }

  /** The side of the box that a step brings a slide in from: 1 is the right, -1 the left. */
  sideOf(step: number): number {
    return getComputedStyle(this.#owner.host).direction === 'rtl' ? -step : step;
  }

  #render(): void {
    const rendered = this.layers();
    const layers = [this.#leaving, this.#shown, this.cued].filter((layer) => !!layer);
    const added = layers.some((layer) => !rendered.includes(layer));
    // A picture that has left is hidden already, and can go with the render that the next one needs.
    const canWait = this.#owner.pictures() && this.player.rest.running;
    if (added || (layers.length < rendered.length && !canWait)) this.layers.set(layers);
  }

  #prepare(item: T, index: number): Layer<T> {
    this.dropCue();
    const owner = this.#owner;
    const layer = (this.cued = new Layer(
      item,
      index,
      (slide) => owner.pictures() && moveOf(slide, owner.settings.kenBurns()),
    ));
    // The first slide may be moving in the server's HTML before it is known to have loaded.
    if (!this.#shown) this.#roll(layer, 0);
    return layer;
  }

  #remove(layer: Layer<T> | undefined): void {
    if (!layer) return;
    keepFocus(this.#owner.host, layer.element);
    layer.destroy();
  }

  /** Starts a layer's time in view. */
  #roll(layer: Layer<T>, delay: number): void {
    const fades = 2 * this.#owner.settings.transitionDuration();
    const duration = this.interval(layer.item()) + fades + FRAME_LAG;
    layer.take.update((take) => take ?? { duration, delay, held: this.#held, turn: this.#turn++ });
  }

  #changeTo(incoming: Layer<T>, { step }: Transition): Change {
    const { settings } = this.#owner;
    const cuts = !settings.transitionDuration() && !this.dragged;
    const effect = this.calm || cuts ? 'cross' : settings.effect();
    return {
      effect,
      duration: Math.min(settings.transitionDuration(), this.calm ? CALM_FADE : Infinity),
      easing: settings.easing(),
      covers: this.#owner.pictures() && settings.fit() === 'cover' && incoming.opaque,
      side: effect === 'slide' ? this.sideOf(step) : 0,
      dragged: this.dragged,
    };
  }

  #endEffect(): void {
    this.#remove(this.#leaving);
    this.#effect?.stop();
    this.#effect = this.#leaving = undefined;
  }
}
