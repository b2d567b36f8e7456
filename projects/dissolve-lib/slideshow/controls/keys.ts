import type { ControllerApi } from 'dissolve-lib/engine/controller';
import { focusButtonOf, isReplayed, isShortcutOrHandled, sideOf } from 'dissolve-lib/util';
import { isClaimed } from './event-targets';

/** The arrow keys step in the text direction of `host`; Home and End go to the ends. */
export function navigateByKey(
  controller: ControllerApi,
  host: HTMLElement,
  event: KeyboardEvent,
): void {
  const count = controller.count();
  const side = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  const index = { Home: 0, End: Infinity }[event.key];
  if ((side ?? index) === undefined || event.shiftKey || isShortcutOrHandled(event)) return;
  if (count < 2 || isClaimed(host, event, side ? 'X' : 'Y')) return;

  if (!isReplayed(event)) event.preventDefault();
  const toolbar = (event.target as Element | null)
    ?.closest?.('[data-index]')
    ?.closest('[role=toolbar]');
  const step = side && sideOf(host, side);
  if (!step) controller.goTo(index!, 'keyboard');
  // A toolbar's buttons are in list order, whatever the play order is.
  else if (toolbar && controller.order() !== 'loop' && controller.order() !== 'once')
    controller.goTo((controller.target() + step + count) % count, 'keyboard');
  else controller.step(step, 'keyboard');
  // Focus immediately, or a quick Enter would press the previous button.
  if (toolbar) focusButtonOf(controller.target(), toolbar);
}
