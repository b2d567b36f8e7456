import type { ControllerApi } from 'dissolve-lib/engine/controller';
import { nextMicrotask } from 'dissolve-lib/util';
import type { ClassRenderer } from './class-renderer';

// For development builds. Each service gets each warning once.

/** The services that have been started, or warned that they have not. */
const animated = /* @__PURE__ */ new WeakSet<object>();
const warnedOfIntervals = /* @__PURE__ */ new WeakSet<object>();

export function noteAnimated(controller: object): void {
  animated.add(controller);
}

/** Wraps the commands, which keys and buttons call too, so that a production build has no check. */
export function watchForEarlySteps(controller: Pick<ControllerApi, 'step' | 'goTo'>): void {
  const { step, goTo } = controller;
  const warn = (): void => {
    if (animated.has(controller)) return;
    animated.add(controller);
    console.warn(
      'dissolve-lib: a service was asked for a step, but its animate() was never called, so nothing ' +
        'fades. Write new CrossDissolve(items).animate(), with { autoplay: false } for no timer.',
    );
  };
  controller.step = (...request) => {
    warn();
    step.apply(controller, request);
  };
  controller.goTo = (...request) => {
    goTo.apply(controller, request);
    // Just before `animate()`, it chooses the first item.
    nextMicrotask().then(warn);
  };
}

export function warnOfIgnoredIntervals<T>({
  controller,
  player,
  settings,
}: ClassRenderer<T>): void {
  // `animate()` may still bring the option.
  if (!player.started || warnedOfIntervals.has(controller)) return;
  if (typeof settings.interval === 'function' || !settings.autoplay) return;
  const hasInterval = (item: T): boolean =>
    (item as { interval?: unknown })?.interval !== undefined;
  if (!player.items.some(hasInterval)) return;
  warnedOfIntervals.add(controller);
  console.warn(
    'dissolve-lib: some items have an interval field, which a service does not read by itself. ' +
      'Pass the option { interval: (item) => item.interval }.',
  );
}
