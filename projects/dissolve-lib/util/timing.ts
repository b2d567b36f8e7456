import { outsideAngular } from './zone';

/** Waits until running code, such as change detection, has finished. No frame passes. */
export function nextMicrotask(): Promise<void> {
  return Promise.resolve();
}

/** `false` on a server and in jsdom, where nothing loads, plays or has a size. */
export function isRealBrowser(): boolean {
  return !!globalThis.KeyframeEffect;
}

export function onAbort(signal: AbortSignal, cleanUp: () => void): void {
  if (signal.aborted) cleanUp();
  else signal.addEventListener('abort', cleanUp);
}

/** Waits for `work`, but at most `time` ms. */
export function within<T>(time: number, work: PromiseLike<T>): Promise<T | undefined> {
  let timeout: ReturnType<typeof setTimeout>;
  const tooLate = new Promise<undefined>((resolve) => {
    timeout = outsideAngular(() => setTimeout(resolve, time));
  });
  return Promise.race([work, tooLate]).finally(() => clearTimeout(timeout));
}
