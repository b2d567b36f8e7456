import { destroyOldViews, LookAhead } from 'dissolve-lib/engine/layers';
import { hasFields, isInForm, platform } from 'dissolve-lib/util';
import type { ClassRenderer } from '../class-renderer';
import type { TrackElements } from './track-elements';

/** Takes the views that may not be alive out of a service's `tracks`. */
export class TrackViews {
  readonly #classes: ClassRenderer<unknown>;
  readonly #lookAhead = new LookAhead();

  constructor(classes: ClassRenderer<unknown>) {
    this.#classes = classes;
  }

  /** Call it with the tracks that are about to be rendered. Returns whether the next may be. */
  limit(leaving?: TrackElements, shown?: TrackElements, next?: TrackElements): boolean {
    const { player, controller } = this.#classes;
    const tracks = player.stepping ? [leaving, shown, next] : [leaving, shown];
    destroyOldViews(tracks.map((track) => track?.view));
    for (const track of tracks) if (track?.view.kept()) track.state!.isListed = false;

    if (!shown || !next || player.stepping || player.pinned) return true;
    if (this.#lookAhead.allows(player, shown.view, next.view.elements, controller.dragged))
      return true;
    next.state!.isListed = false;
    if (player.next?.ready) player.recheckNext();
    return false;
  }

  /** Call it straight after a render, so that a view that may not be there has no time to take effect. */
  rendered(boxes: HTMLElement[], next: TrackElements | undefined): void {
    const { player, list } = this.#classes;
    if (next?.peek(boxes)) player.refresh();
    // In a simulated DOM the box follows no elements, and has nothing to fade.
    if (platform().paints || !(boxes.some(isInForm) || hasFields(boxes))) return;
    list.onlyCurrent = true;
    list.update();
  }
}
