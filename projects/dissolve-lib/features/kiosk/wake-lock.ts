import { listenToAll } from 'dissolve-lib/util';

/**
 * Keeps the screen awake until the returned function is called. Safari allows that only after a
 * gesture, and the system may release the lock, so each press requests it again.
 */
export function keepAwake(): () => void {
  const request = async (): Promise<WakeLockSentinel | undefined> =>
    // eslint-disable-next-line compat/compat -- it is only called where it exists
    navigator.wakeLock?.request('screen').catch(() => undefined);

  let held: WakeLockSentinel | undefined;
  let asking: Promise<unknown> | undefined;
  const ask = (): void => {
    if (asking || (held && !held.released)) return;
    asking = request().then((lock) => {
      held = lock;
      asking = undefined;
    });
  };
  ask();
  const presses = listenToAll(document, ['pointerup', 'touchend', 'keydown'], ask, {
    capture: true,
    passive: true,
  });

  return async () => {
    presses.unsubscribe();
    await asking;
    await held?.release().catch(() => undefined);
  };
}
