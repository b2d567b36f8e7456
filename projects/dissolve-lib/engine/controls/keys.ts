import type { ControllerApi } from 'dissolve-lib/engine/controller';
import { focusButtonOf, isReplayed, isShortcutOrHandled, sideOf } from 'dissolve-lib/util';
import { isClaimed } from './event-targets';

/** A replayed event cannot be prevented, but an outer carousel must not take it too. */
const handled = /* @__PURE__ */ new WeakSet<Event>();

/**
 * The arrow keys step in the text direction of `host`; Home and End go to the ends. In a `toolbar` of
 * buttons with a `data-index`, the focus moves along. Returns whether it has taken the key.
 */
export function navigateByKey(
  controller: ControllerApi,
  host: HTMLElement,
  event: KeyboardEvent,
  toolbar = (event.target as Element | null)?.closest?.('[data-index]')?.closest('[role=toolbar]'),
): boolean {
  const count = controller.count();
  const side = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  const isVertical = toolbar?.getAttribute('aria-orientation') === 'vertical';
  const down = isVertical ? ({ ArrowUp: -1, ArrowDown: 1 } as const)[event.key] : undefined;
  const index = { Home: 0, End: Infinity }[event.key];
  if ((side ?? down ?? index) === undefined || event.shiftKey || isShortcutOrHandled(event))
    return false;
  if (count < 2 || handled.has(event) || isClaimed(host, event, side ? 'X' : 'Y')) return false;

  handled.add(event);
  if (!isReplayed(event)) event.preventDefault();
  const step = side ? sideOf(host, side) : down;
  if (!step) controller.goTo(index!, 'keyboard');
  // A toolbar's buttons are in list order, whatever the play order is.
  else if (toolbar && controller.order() !== 'loop' && controller.order() !== 'once')
    controller.goTo((controller.target() + step + count) % count, 'keyboard');
  else controller.step(step, 'keyboard');
  // Focus immediately, or a quick Enter would press the previous button.
  if (toolbar) focusButtonOf(controller.target(), toolbar);
  return true;
}
