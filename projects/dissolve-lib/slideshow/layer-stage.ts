import type { Settings } from '../core/config';
import type { DissolveEvent } from '../core/events';
import { type Features, missingFeature } from '../core/features';
import { asSlide, checkSlide, isVideo, needsFill } from '../core/slide';
import { isTime } from '../private/base/checks';
import { sameItem } from '../private/base/identity';
import { srcOf } from '../private/base/url';
import { checkKenBurns } from '../private/camera/options';
import { Stack } from '../private/layers/stack';
import { PatientPlayer } from '../private/playback/patient-player';
import type { Handover, Stage } from '../private/playback/stage';
import { changeOn } from './change';
import { SlideLayer } from './slide-layer';
import { Status } from './status';

/** What the stage needs from the component. */
export interface StageOwner {
  readonly host: HTMLElement;
  readonly settings: { readonly [Name in keyof Settings]: () => Settings[Name] };
  readonly features: Features;
  readonly nonce: string | null;
  /** Whether the slides are the library's own, rather than a template's. */
  pictures(): boolean;
  emit(event: DissolveEvent): void;
  update(): void;
  markForCheck(): void;
  report(error: unknown): void;
}

/** Fades start and end on frames, which keeps a slide in view about this much longer, in ms. */
const FRAME_LAG = 50;
/** However often the next slide's address is renewed, it is fetched at most once in so many ms. */
const REFETCH_GAP = 2000;
/** A menu or a list of options lies outside the slide that opened it, but would go with that. */
const OPEN_POPUP = '[aria-haspopup][aria-expanded=true]';

/** Plays the player's slides on a stack of layers. */
export class LayerStage implements Stage<unknown> {
  readonly player = new PatientPlayer<unknown>(this);
  readonly status = new Status();
  readonly owner;
  readonly settings;
  readonly stack;
  /** Whether the visitor prefers reduced motion. */
  calm = false;
  /** How far a finger has dragged the slides, in px. */
  dragged = 0;

  #onReady: (() => void) | undefined;
  #nextRefetch = 0;
  #turn = 0;
  #missesFill = false;

  constructor(owner: StageOwner) {
    this.owner = owner;
    this.settings = owner.settings;
    this.stack = new Stack<SlideLayer>(owner.host);
  }

  emit(event: DissolveEvent): void {
    this.owner.emit(event);
  }

  interval(layer = this.stack.shown): number {
    const interval = layer?.finished ? 0 : layer?.slide().interval;
    return isTime(interval) ? interval : this.settings.interval();
  }

  kept(): boolean {
    const { shown } = this.stack;
    const hasPopup = !this.owner.pictures() && shown?.element?.querySelector(OPEN_POPUP);
    return !!(shown?.keepers || hasPopup);
  }

  prerendered(): number | undefined {
    return this.stack.shown?.index();
  }

  cue(index: number, ready: () => void, again: boolean): void {
    const { player, stack } = this;
    const item = player.items[index];
    try {
      if (this.owner.pictures()) this.#check(item, index);
    } catch (error) {
      this.owner.report(error);
      return player.fail('invalid');
    }
    if (!this.#serves(item, again)) {
      this.#nextRefetch = again ? performance.now() + REFETCH_GAP : 0;
      this.dropCue();
      stack.cue(new SlideLayer(this, item));
      // The first slide may be moving in the server's HTML before it is known to have loaded.
      if (!stack.shown) this.#roll(stack.cued!, 0);
    }
    stack.cued!.update(item, index);
    this.#onReady = ready;
    this.settle(stack.cued!);
  }

  /** Tells the player what has become of a layer's loading, if it is still waiting for that. */
  settle(layer: SlideLayer): void {
    if (layer !== this.stack.cued || layer.ready === undefined) return;
    if (layer.ready) this.#onReady!();
    else this.player.fail('error');
  }

  /** An error may have cut short the check that was to render the slide, and Angular starts no other. */
  remind(): void {
    this.owner.markForCheck();
  }

  dropCue(): void {
    // What the server's HTML shows stays until there is something to put in its place.
    const { stack } = this;
    if (stack.cued?.prerendered && stack.cued.ready !== false) stack.show();
    else stack.cue();
  }

  show(transition?: Handover): void {
    const { shown: outgoing, cued: incoming } = this.stack;
    const change = transition && outgoing && changeOn(this, transition.step);
    this.#roll(incoming!, change?.effect.inTurn ? change.duration : 0);
    outgoing?.state.set('leaving');
    incoming!.state.set('entering');

    const done = (): void => {
      incoming!.state.update((state) => (state === 'entering' ? 'shown' : state));
      transition?.done();
    };
    this.stack.show(change, done);
    // A cut's transition lingers for a moment, but the show does not wait for that.
    if (change && !change.duration) done();
  }

  clear(): void {
    this.stack.clear();
  }

  update(): void {
    const { player, stack } = this;
    const { items, shown, rest } = player;
    this.status.read(player);
    if (player.seeking) stack.transition?.hurry();
    if (shown >= 0) stack.shown?.update(items[shown], shown);

    const remaining = rest.duration - rest.elapsed + this.settings.transitionDuration();
    stack.shown?.picture.film(rest.running ? remaining : 0);
    stack.leaving?.picture.film();
    // A picture that has left is hidden already, and can go with the render that the next one needs.
    stack.render(this.owner.pictures() && rest.running);
    this.owner.update();
  }

  destroy(): void {
    this.dropCue();
    for (const layer of this.stack.layers()) {
      layer.picture.stop(true);
      layer.gone.next();
    }
    this.stack.destroy();
  }

  #check(item: unknown, index: number): void {
    const { features, report } = this.owner;
    const slide = asSlide(item);
    const fit = slide.fit ?? this.settings.fit();
    checkSlide(item, index);
    checkKenBurns(slide.kenBurns);
    if (isVideo(item) && !features.video)
      throw missingFeature(`slides[${index}], a video,`, 'withVideo');
    // The picture is shown all the same, whole and without a fill.
    if (needsFill(fit) && !features.fill && !this.#missesFill) {
      this.#missesFill = true;
      report(missingFeature(`fit="${fit}"`, 'withBlurredFill'));
    }
  }

  /** Whether the layer that is cued already will do for an item. */
  #serves(item: unknown, again: boolean): boolean {
    const { cued } = this.stack;
    if (!cued || !(again || sameItem(cued.item(), item, this.player.trackBy))) return false;
    const mustNotRefetch = this.player.due || performance.now() < this.#nextRefetch;
    return srcOf(cued.item()) === srcOf(item) || (again && mustNotRefetch);
  }

  /** Starts a layer's time in view. */
  #roll(layer: SlideLayer, delay: number): void {
    const duration = this.interval(layer) + 2 * this.settings.transitionDuration() + FRAME_LAG;
    const { held } = this.status;
    layer.take.update((take) => take ?? { duration, delay, held, turn: this.#turn++ });
  }
}
