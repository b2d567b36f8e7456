/**
 * Makes an animation go on from its present point, `factor` times as slowly. A `playbackRate` would do
 * the same, but takes the animation off the compositor in some versions of Safari.
 */
export function scaleTiming(animation: Animation, factor: number): void {
  const effect = animation.effect!;
  const { delay, duration } = effect.getComputedTiming();
  const scaled = (time: unknown): number => factor * Number(time);
  const time = scaled(animation.currentTime);
  // It must not lie past its end even for a moment, or WebKit reports it as finished.
  if (factor < 1) animation.currentTime = time;
  effect.updateTiming({ delay: scaled(delay), duration: scaled(duration) });
  animation.currentTime = time;
}
