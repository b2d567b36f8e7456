import { platform } from './platform';
import { outsideAngular } from './zone';

/** Waits until running code, such as change detection, has finished. No frame passes. */
export function nextMicrotask(): Promise<void> {
  return Promise.resolve();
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

let paint: { time?: number } | undefined;

/** Its `time` is set once the next frame has been painted. All callers until then share it. */
export function nextPaint(): { readonly time?: number } {
  if (paint || !platform().paints) return paint ?? {};
  const stamp: { time?: number } = (paint = {});
  outsideAngular(async () => {
    await platform().nextFrame();
    paint = undefined;
    setTimeout(() => (stamp.time = performance.now()));
  });
  return stamp;
}
