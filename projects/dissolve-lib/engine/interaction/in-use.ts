import type { Subscription } from 'rxjs';
import { clipsIn } from 'dissolve-lib/engine/clips';
import { hasOpenPopover, listenToAll, unmasked } from 'dissolve-lib/util';

/** A menu or a listbox is rendered outside the slide that opened it, but would be destroyed with it. */
const OPEN_POPUP = '[aria-haspopup][aria-expanded=true],dialog[open]';
/** The events after which a slide may no longer be in use. None of them bubbles. */
const CHANGES = ['play', 'pause', 'ended', 'emptied', 'error', 'volumechange', 'toggle', 'close'];

/** Media elements that the user has pressed. */
const handled = /* @__PURE__ */ new WeakSet<EventTarget>();

/** Whether the user has opened something in the app's own slide, or is watching or listening to it. */
export function isInUse(layer: HTMLElement): boolean {
  if (unmasked(layer).querySelector(OPEN_POPUP) || hasOpenPopover(layer)) return true;
  return clipsIn([layer]).some(isPlayedByUser);
}

/** Calls back whenever that may have changed, or a slide may have gained a field. */
export function watchUse(host: HTMLElement, onChange: () => void): Subscription {
  const options = { capture: true };
  const watch = listenToAll(host, CHANGES, onChange, options);
  watch.add(
    listenToAll(host, ['pointerdown', 'keydown'], ({ target }) => handled.add(target!), options),
  );
  const changes = new MutationObserver(onChange);
  changes.observe(host, { subtree: true, childList: true, attributeFilter: ['aria-expanded'] });
  watch.add(() => changes.disconnect());
  return watch;
}

/** A muted clip that autoplays is decoration, and a looping one would hold forever. */
function isPlayedByUser(media: HTMLMediaElement): boolean {
  if (media.paused || media.ended || media.error) return false;
  const startedByUser = media.controls && (!media.autoplay || handled.has(media));
  return startedByUser || (!media.muted && media.volume > 0 && !media.loop);
}
