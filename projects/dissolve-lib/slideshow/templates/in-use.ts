import type { Subscription } from 'rxjs';
import { listenToAll } from 'dissolve-lib/util';

/** A menu or a list of options lies outside the slide that opened it, but would go with that. */
const OPEN_POPUP = '[aria-haspopup][aria-expanded=true],dialog[open]';
const OPEN_POPOVER = ':popover-open';
/** The events after which a slide may no longer be in use. None of them bubbles. */
const CHANGES = ['play', 'pause', 'ended', 'emptied', 'error', 'volumechange', 'toggle', 'close'];

/** Players that the visitor has pressed. */
const handled = new WeakSet<EventTarget>();

/** Whether the visitor has opened something in the app's own slide, or is watching or listening to it. */
export function isInUse(layer: HTMLElement): boolean {
  if (layer.querySelector(OPEN_POPUP)) return true;
  if (globalThis.CSS?.supports?.(`selector(${OPEN_POPOVER})`) && layer.querySelector(OPEN_POPOVER))
    return true;
  return Array.from(layer.querySelectorAll<HTMLMediaElement>('audio,video')).some(isAttendedTo);
}

/** Calls back whenever that may have changed. */
export function watchUse(host: HTMLElement, onChange: () => void): Subscription {
  const options = { capture: true };
  const watch = listenToAll(host, CHANGES, onChange, options);
  watch.add(
    listenToAll(host, ['pointerdown', 'keydown'], ({ target }) => handled.add(target!), options),
  );
  const popups = new MutationObserver(onChange);
  popups.observe(host, { subtree: true, attributeFilter: ['aria-expanded'] });
  watch.add(() => popups.disconnect());
  return watch;
}

/** A silent clip that started by itself is decoration, and one that loops would never let go. */
function isAttendedTo(media: HTMLMediaElement): boolean {
  if (media.paused || media.ended || media.error) return false;
  const startedByHand = media.controls && (!media.autoplay || handled.has(media));
  return startedByHand || (!media.muted && media.volume > 0 && !media.loop);
}
