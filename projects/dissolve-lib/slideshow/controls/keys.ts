import { isReplayed, sideOf } from 'dissolve-lib/util';
import type { Player } from 'dissolve-lib/engine/player';
import { isClaimed } from './event-targets';

/** The arrows step, as the text runs in `host`; Home and End jump. */
export function steerByKey(player: Player<unknown>, host: HTMLElement, event: KeyboardEvent): void {
  const side = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  const index = { Home: 0, End: Infinity }[event.key];
  const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
  if ((side ?? index) === undefined || modified || event.defaultPrevented) return;
  if (player.items.length < 2 || isClaimed(host, event, side ? 'X' : 'Y')) return;

  if (!isReplayed(event)) event.preventDefault();
  const toolbar = (event.target as Element | null)
    ?.closest?.('[data-index]')
    ?.closest('[role=toolbar]');
  const step = side && sideOf(host, side);
  if (!step) player.goTo(index!, 'keyboard');
  // The buttons of a toolbar stand in the list's order, whatever that of the show is.
  else if (toolbar && player.order !== 'loop' && player.order !== 'once')
    player.goTo((player.target + step + player.items.length) % player.items.length, 'keyboard');
  else player.go(step, 'keyboard');
  // At once, or an Enter that follows quickly would press the button that was left.
  toolbar
    ?.querySelector<HTMLElement>(`[data-index="${player.target}"]`)
    ?.focus({ preventScroll: true });
}
