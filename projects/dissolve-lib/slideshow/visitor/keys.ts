import { isReplayed, sideOf } from 'dissolve-lib/util';
import type { Player } from 'dissolve-lib/engine/player';
import { isClaimed } from './targets';

/** The arrows step, as the text runs in `host`; Home and End jump. */
export function steerByKey(player: Player<unknown>, host: HTMLElement, event: KeyboardEvent): void {
  const side = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  const index = { Home: 0, End: Infinity }[event.key];
  const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
  if ((side ?? index) === undefined || modified || event.defaultPrevented) return;
  if (player.items.length < 2 || isClaimed(host, event, side ? 'X' : 'Y')) return;

  if (!isReplayed(event)) event.preventDefault();
  if (side) player.go(sideOf(host, side), 'keyboard');
  else player.goTo(index!, 'keyboard');
}
