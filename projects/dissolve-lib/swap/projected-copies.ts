/**
 * Projected content exists only once, so a new view takes it away from the one that is still seen.
 * This leaves copies in its place.
 */
export class ProjectedCopies {
  readonly #observer = new MutationObserver(() => undefined);
  readonly #copies = new Map<Node, ChildNode>();

  /** Create it before the new view is rendered. */
  constructor(inView: readonly Element[]) {
    for (const layer of inView) this.#observer.observe(layer, { childList: true, subtree: true });
  }

  /** Call it straight after that render. The old views are frozen, so nothing else has changed them. */
  leaveCopies(): void {
    for (const { target, removedNodes, nextSibling } of this.#observer.takeRecords().reverse()) {
      for (const node of removedNodes) {
        const next = nextSibling && (this.#copies.get(nextSibling) ?? nextSibling);
        if (!node.isConnected || target.contains(node)) continue;
        const copy = node.cloneNode(true) as ChildNode;
        this.#copies.set(
          node,
          target.insertBefore(copy, next?.parentNode === target ? next : null),
        );
      }
    }
    this.#observer.disconnect();
  }

  /** Puts the real nodes back. */
  giveBack(): void {
    for (const [node, copy] of this.#copies) copy.replaceWith(node);
    this.#copies.clear();
  }
}
