import { elementsIn, isControl, nextMicrotask, unmasked } from 'dissolve-lib/util';
import { AttributeOverrides } from './attribute-overrides';

/** Angular removes a component's styles with its last instance. A development server links them. */
const STYLES = 'style,link[href*=ngcomp]';
/** Among elements of one name, only one can be checked or open. */
const GROUPED = '[type=radio],details';

/** For each node, who is putting off its removal. A style may be needed by several views. */
const keepers = /* @__PURE__ */ new WeakMap<ChildNode, Set<KeptElements>>();

/**
 * Keeps the elements of a view in the page while Angular destroys it, inert and in no form. It puts off
 * their `remove()`, since putting them back would reset scrolling, CSS animations and iframes.
 */
export class KeptElements {
  /** The nodes that Angular has asked to remove. There are none until it has destroyed the view. */
  readonly roots: ChildNode[] = [];

  readonly #elements: readonly HTMLElement[];
  readonly #nodes: readonly ChildNode[];
  readonly #styles: readonly ChildNode[];
  readonly #removedStyles: ChildNode[] = [];
  readonly #overrides = new AttributeOverrides();
  #alive: readonly HTMLElement[] = [];

  /** Create it before the view of `elements` is destroyed. Any of `nodes` may be a root of that view. */
  constructor(elements: readonly HTMLElement[], nodes: readonly ChildNode[]) {
    const root = unmasked(elements[0]).getRootNode();
    const parent = root instanceof ShadowRoot ? root : document.head;
    this.#elements = elements;
    const all = elements.flatMap(elementsIn);
    // Each shadow root has copies of its own.
    this.#styles = [...parent.children, ...all].filter((one) => unmasked(one).matches(STYLES));
    this.#nodes = [...nodes, ...this.#styles];
    for (const node of this.#nodes) {
      const sharers = keepers.get(node) ?? new Set();
      keepers.set(node, sharers.add(this));
      const value = (): void => sharers.forEach((keeper) => keeper.#onRemove(node));
      Reflect.defineProperty(node, 'remove', { value, configurable: true });
    }
    // `@angular/animations` asks for the removal only after the new view has been rendered.
    for (const element of all)
      if (unmasked(element).matches(GROUPED)) this.#overrides.set(element, 'name', null);
  }

  /** Call it after a render, with the elements of the views that are alive. */
  update(alive: readonly HTMLElement[]): void {
    this.#alive = alive;
    if (!this.roots.length) return;
    const elements = this.#elements.flatMap(elementsIn);
    // A projected element may have moved to the new view.
    this.#overrides.restore(elements);
    this.#overrides.leaveForm(elements);
    for (const element of this.#elements) this.#overrides.set(element, 'inert', '');

    // A label in the new view would lead here. A container keeps its id, which styles its content.
    const ids = alive.flatMap(elementsIn).map(({ id }) => id);
    for (const element of elements) {
      const isTarget = isControl(element) || !element.firstElementChild;
      if (isTarget && element.id && ids.includes(element.id)) this.#removeId(element);
    }
  }

  /** Removes the styles that were put off. The `roots` are for the caller to remove. */
  release(): void {
    // Once they have gone, or a radio button would uncheck the new view's.
    nextMicrotask().then(() => this.#overrides.restore());
    for (const node of this.#nodes) {
      const sharers = keepers.get(node)!;
      if (sharers.delete(this) && !sharers.size) Reflect.deleteProperty(node, 'remove');
    }
    for (const style of this.#removedStyles) style.remove();
  }

  #onRemove(node: ChildNode): void {
    if (this.#styles.includes(node)) this.#removedStyles.push(node);
    else if (this.roots.push(node) === 1) this.update(this.#alive);
  }

  /** What a rule for its id gave it stays, as inline style. */
  #removeId(element: HTMLElement): void {
    const style = getComputedStyle(element);
    const before = Array.from(style, (name) => [name, style.getPropertyValue(name)]);
    this.#overrides.set(element, 'id', null);
    const lost = before.filter(([name, value]) => style.getPropertyValue(name) !== value);
    for (const [name, value] of lost) element.style.setProperty(name, value);
  }
}
