import { effect, type Injector, isSignal, type Signal, untracked } from '@angular/core';
import { createWatch } from '@angular/core/primitives/signals';
import { isObservable, type Observable, Subscription } from 'rxjs';
import { nextMicrotask } from 'dissolve-lib/util';

type MaybeList<T> = readonly T[] | null | undefined;
type LiveSource<T> = Signal<MaybeList<T>> | Observable<MaybeList<T>>;

/**
 * What a service plays: an array, or a signal or an Observable of arrays. `null` and `undefined`
 * keep the current list.
 */
export type DissolveList<T> = readonly T[] | LiveSource<T>;

export function isLive<T>(list: DissolveList<T> | null | undefined): list is LiveSource<T> {
  return isSignal(list) || isObservable(list);
}

/** Calls back with each list of a source, starting with the current one. Errors go to `report`. */
export function followList<T>(
  source: LiveSource<T>,
  take: (list: readonly T[]) => void,
  report: (error: unknown) => void,
  injector: Injector | undefined,
): Subscription {
  let last: MaybeList<T>;
  const read = (give: () => MaybeList<T>, onError = report): void => {
    try {
      const list = give();
      // A signal is read twice at first. An Observable may send an array that it has changed in place.
      if (list === null || list === undefined || (list === last && isSignal(source))) return;
      untracked(() => take(list));
      last = list;
    } catch (error) {
      untracked(() => onError(error));
    }
  };
  if (isObservable(source))
    return source.subscribe({ next: (list) => read(() => list), error: report });

  return untracked(() => {
    // A required input has no value yet. The watcher reports any other error.
    read(source, () => undefined);
    const watcher = watch(() => read(source), injector);
    return new Subscription(() => watcher.destroy());
  });
}

/** An effect needs an injector, which a service created in `ngOnInit` or a callback lacks. */
function watch(work: () => void, injector: Injector | undefined): { destroy(): void } {
  if (injector) return effect(work, { injector });
  const watcher = createWatch(work, () => nextMicrotask().then(() => watcher.run()), true);
  watcher.notify();
  return watcher;
}
