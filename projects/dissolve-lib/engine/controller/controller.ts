import { computed, signal, untracked } from '@angular/core';
import { Subject, type Subscription } from 'rxjs';
import type {
  DissolveCause,
  DissolveEvent,
  DissolveOrder,
  DissolveProgress,
  HoldReason,
} from 'dissolve-lib/core';
import { Player, type PlayerApi, type Renderer, type Step } from 'dissolve-lib/engine/player';
import { checkChoice, checkIndex, outsideAngular, watchTabHidden } from 'dissolve-lib/util';
import type { ControllerApi } from './controller-api';
import { DeferredEmitter } from './deferred-emitter';
import type { SlidesView } from './slides-view';

/** The commands, signals, events and pause reasons of a service or a slideshow. */
export class Controller<T = unknown> implements ControllerApi {
  readonly player: PlayerApi<T>;
  readonly view = signal<SlidesView | undefined>(undefined);
  readonly emitter = new DeferredEmitter();
  readonly events = new Subject<DissolveEvent<T>>();
  readonly updates = new Subject<void>();
  readonly hoverEnds = new Subject<void>();

  readonly items = signal<readonly T[]>([]);
  readonly count = computed(() => this.items().length);
  readonly index = signal(0);
  readonly target = signal(0);
  readonly order = signal<DissolveOrder>('loop');
  readonly autoplays = signal(false);
  readonly holds = signal<readonly HoldReason[]>([], { equal: (a, b) => `${a}` === `${b}` });
  readonly held = computed(() => this.holds().length > 0);
  readonly paused = computed(() => this.holds().includes('paused'));
  readonly finished = signal(false);
  readonly stopped = computed(() => this.paused() || this.finished());
  readonly waiting = signal(false);
  readonly progress = computed(() => this.view()?.clipProgress() ?? this.#timerProgress());
  pressed = false;
  dragging = false;

  readonly #timerProgress = signal<DissolveProgress | undefined>(undefined);
  /** What `#timerProgress` was last set for, so that it does not change with every command. */
  #timerState = '';
  readonly #owners: Partial<Record<HoldReason, Set<unknown>>> = {};
  /** The calls of the public `hold()` that also stop clips. */
  readonly #clipHolds = new Set<unknown>();
  #reducedMotion = false;
  #tabWatch: Subscription | undefined;

  constructor(renderer: Renderer<T>) {
    const onEvent = (event: DissolveEvent<T>): void =>
      this.emitter.send(() => this.events.next(event));
    // Untracked, since an app may send a command from an effect or a computed signal.
    this.player = new Player(renderer, onEvent, untracked);
  }

  /** Whether the app's own clips have to stop. Off screen that is left to the browser, as in plain markup. */
  get pausesClips(): boolean {
    return this.player.holds.has('paused') || this.#clipHolds.size > 0;
  }

  /** Turns on timers and transitions. A server never calls it. */
  start(): void {
    this.player.start();
    this.#tabWatch ??= outsideAngular(() =>
      watchTabHidden().subscribe((hidden) => this.hold(this, 'hidden', hidden)),
    );
  }

  play(cause: DissolveCause): void {
    this.player.hold('paused', false);
    if (this.player.finished) this.goTo(0, cause);
  }

  pause(): void {
    this.player.hold('paused', true);
  }

  toggle(): void {
    if (untracked(this.stopped)) this.play('api');
    else this.pause();
  }

  step(step: Step, cause: DissolveCause): void {
    this.player.step(step, cause);
  }

  goTo(index: number, cause: DissolveCause): void {
    this.player.goTo(checkIndex(index), cause);
  }

  hold(owner: unknown, reason: Exclude<HoldReason, 'paused'>, held: boolean): void {
    const owners = (this.#owners[reason] ??= new Set());
    if (held) owners.add(owner);
    else owners.delete(owner);
    this.player.hold(reason, owners.size > 0);
  }

  setPressed(pressed: boolean): void {
    this.pressed = pressed;
  }

  setDragging(dragging: boolean): void {
    this.dragging = dragging;
    if (dragging) this.player.refresh();
  }

  setReducedMotion(reduced: boolean): void {
    if (reduced && !this.#reducedMotion) this.pause();
    this.#reducedMotion = reduced;
  }

  /** The public `hold()`. It returns the function that ends the hold. */
  holdUntilReleased(reason: Exclude<HoldReason, 'paused'>): () => void {
    checkChoice('reason', reason, ['drag', 'hover', 'hidden', 'offscreen']);
    const set = (held: boolean): void => {
      if (reason === 'hidden' || reason === 'offscreen')
        this.#clipHolds[held ? 'add' : 'delete'](set);
      this.emitter.deferDuring(() => this.hold(set, reason, held));
    };
    set(true);
    return () => set(false);
  }

  /** Copies the player's state into the signals. The renderer calls it as part of each update. */
  updateSignals(): void {
    const { player } = this;
    const { items, index, next, seeking, timing, timer } = player;
    this.items.set(items);
    this.index.set(index);
    this.target.set(seeking && next ? next.position.index : index);
    this.order.set(player.order);
    this.autoplays.set(player.autoplays);
    this.holds.set([...player.holds]);
    this.finished.set(player.finished);
    this.waiting.set(player.due && player.cause !== 'slides' && !player.transition);

    const { running, duration, elapsed } = timer;
    const state = `${[timing, running, duration, running ? timer.changedAt : elapsed]}`;
    if (state === this.#timerState) return;
    this.#timerState = state;
    this.#timerProgress.set(timing ? { running, duration, elapsed } : undefined);
  }

  /** The renderer calls it at the end of each update. */
  sendUpdate(): void {
    this.emitter.send(() => this.updates.next());
  }

  /** Completes `updates`, `events` and any other `streams`, after the last event. */
  destroy(...streams: { complete(): void }[]): void {
    const complete = (): void =>
      [this.updates, ...streams, this.events].forEach((stream) => stream.complete());
    this.#tabWatch?.unsubscribe();
    this.player.destroy(() => this.emitter.send(complete));
  }
}
