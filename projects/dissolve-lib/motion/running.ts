/** The running, finite animations and transitions, down to `depth` levels inside. */
export function runningAnimations(element: Element, depth: number): Animation[] {
  // This also makes the browser apply any style that was just set.
  const all = element.getAnimations?.({ subtree: true }) ?? [];
  return all.filter((animation) => {
    const effect = animation.effect as KeyframeEffect;
    const ends = Number.isFinite(effect.getComputedTiming().endTime);
    return ends && animation.playState !== 'finished' && levelOf(effect.target, element) <= depth;
  });
}

/**
 * Calls `onEnd`, always asynchronously, once `find` returns nothing. It checks again after each
 * wait, since one animation may have started another. Returns a function that cancels the wait.
 */
export function whenNoneLeft(find: () => Animation[], onEnd: () => void): () => void {
  let waiting = true;
  const waitFor = (animations: Animation[]): void => {
    // An animation that is cancelled, as when its element is removed, rejects.
    Promise.allSettled(animations.map(({ finished }) => finished)).then(() => {
      if (!waiting) return;
      const more = find();
      if (more.length) waitFor(more);
      else onEnd();
    });
  };
  waitFor(find());
  return () => (waiting = false);
}

function levelOf(descendant: Element | null, ancestor: Element): number {
  return descendant && descendant !== ancestor
    ? 1 + levelOf(descendant.parentElement, ancestor)
    : 0;
}
