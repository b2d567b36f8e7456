import { LookAhead } from 'dissolve-lib/engine/layers';
import type { ClassRenderer } from '../class-renderer';
import type { ItemAppearance, TrackState } from '../track';
import { TrackElements } from './track-elements';

/** The elements of a service's two tracks, which it keeps in step with their states. */
export class TrackPair {
  readonly both: readonly TrackElements[];

  readonly #classes: ClassRenderer<unknown>;
  readonly #lookAhead = new LookAhead();

  /** `moveFocusOut` takes the focus from a track's element. */
  constructor(classes: ClassRenderer<unknown>, moveFocusOut: (track: HTMLElement) => void) {
    this.#classes = classes;
    const failedBackgrounds = new Set<string>();
    this.both = (['itemA', 'itemB'] as const).map(
      (name) => new TrackElements(name, moveFocusOut, failedBackgrounds),
    );
  }

  get shown(): TrackElements | undefined {
    return this.of(this.#classes.shown);
  }

  get next(): TrackElements | undefined {
    return this.of(this.#classes.next);
  }

  /** Whether some elements still have the classes of an earlier state. */
  get stale(): boolean {
    return this.both.some(({ stale }) => stale);
  }

  of(appearance: ItemAppearance<unknown> | undefined): TrackElements | undefined {
    return appearance && this.both.find(({ state }) => state?.appearance === appearance);
  }

  elementsIn(...roles: TrackState<unknown>['role'][]): HTMLElement[] {
    return this.both.flatMap(({ state, elements }) =>
      state && roles.includes(state.role) ? elements : [],
    );
  }

  /** Takes the views that may not be alive out of `tracks`. Returns whether the next is rendered. */
  limitViews(): boolean {
    const { player, controller } = this.#classes;
    const { shown, next } = this;
    const leaving = this.both.find(({ state }) => state!.role === 'leaving');
    const visible = [leaving?.view, shown?.view];
    const rendersNext = this.#lookAhead.limitViews(
      player,
      visible,
      next?.view,
      controller.dragging,
    );
    for (const { view, state } of this.both) if (view.kept()) state!.isListed = false;
    if (rendersNext || !next) return true;
    next.state!.isListed = false;
    if (player.next?.state === 'loaded') player.recheckNext();
    return false;
  }

  /** Call it once the app has rendered the present states. Returns whether both have their elements. */
  find(boxes: readonly HTMLElement[]): boolean {
    const { both } = this;
    for (const track of both) track.find(boxes);
    const hasOneView = both.some(({ view }) => view.isDestroyed);
    for (const track of both) track.applyRole(track.state!.role === 'shown', hasOneView);
    this.applyPause();
    return both.every(({ state, elements }) => !state!.isListed || elements.length);
  }

  applyPause(): void {
    for (const track of this.both) track.applyPause(this.#classes.controller.pausesClips);
  }
}
