/** Ends an animation but keeps its current frame, for an element that outlives its component. */
export function freeze(animation: Animation): void {
  try {
    animation.commitStyles();
  } catch {
    // The element is not rendered, so there is no frame to keep.
  }
  animation.cancel();
}
