import { isDisplayed, platform, unmasked, within } from 'dissolve-lib/util';
import { allLoaded, OPTIONAL_WAIT } from './media';
import { type Resource, resourcesIn, type SearchOptions } from './resources';

// One rule for the box, the swap and template slides: wait for what would be seen in the first
// frame, fetch nothing that the plain markup would not, and fail only for the main content.

export interface LoadOptions extends SearchOptions {
  /** Whether the content fails without a resource. Default: it never fails. */
  isMain?(resource: Resource, others: Resource[], roots: readonly HTMLElement[]): boolean;
}

/** Starts to wait for the resources in some elements. Call it after they have been rendered. */
export function whenLoaded(roots: readonly HTMLElement[], options: LoadOptions): ContentLoad {
  return new ContentLoad(roots, options);
}

export class ContentLoad {
  /** What is waited for. Each resolves to `false` if it makes the content fail. */
  readonly results = new Map<Resource, Promise<boolean>>();
  /** Resolves to `true` once all can be shown, and to `false` as soon as the content has failed. */
  readonly loaded: Promise<boolean>;
  /** Whether something may not load until `loadEagerly` is called. */
  readonly lazy: boolean;

  readonly #roots: readonly HTMLElement[];
  readonly #options: LoadOptions;
  /** For each resource that is still loading, a function that ends the wait for it. */
  readonly #pending = new Map<Resource, (result: boolean) => void>();
  readonly #broken = new Set<Resource>();
  /** Each starts one download that has been put off. */
  readonly #deferred = new Map<Resource, () => void>();

  constructor(roots: readonly HTMLElement[], options: LoadOptions) {
    this.#roots = roots;
    this.#options = options;
    const all = roots.flatMap((root) => resourcesIn(root, options));
    const displayed = !all.length || roots.some(isDisplayed);
    for (const resource of all.filter(({ element }) => this.#isOnFirstScreen(element))) {
      const result = new Promise<boolean>((resolve) => this.#pending.set(resource, resolve));
      this.results.set(resource, result);
      // A browser fetches no background that is not displayed.
      if (resource.background && !displayed)
        this.#deferred.set(resource, () => this.#load(resource));
      else this.#load(resource);
    }
    this.lazy = this.#deferred.size > 0;
    this.loaded = allLoaded([...this.results.values()]);
  }

  /** Starts the downloads that a browser puts off while the content is hidden. */
  loadEagerly(): void {
    for (const [resource, start] of this.#deferred) {
      // It may have had no layout until now.
      if (this.#isOnFirstScreen(resource.element)) start();
      else this.#end(resource, true);
    }
    this.#deferred.clear();
  }

  /** For when time is up. If only minor resources are late, it ends the wait and returns `true`. */
  giveUpMinor(): boolean {
    const late = [...this.#pending.keys()];
    if (late.some((resource) => this.isMain(resource))) return false;
    for (const resource of late) this.#end(resource, true);
    return late.length > 0;
  }

  isMain(resource: Resource): boolean {
    const others = [...this.results.keys()].filter(
      (other) => other !== resource && !this.#broken.has(other),
    );
    return !!this.#options.isMain?.(resource, others, this.#roots);
  }

  async #load(resource: Resource): Promise<void> {
    const loaded = resource.load();
    if (resource.lazy) this.#deferred.set(resource, () => resource.loadEagerly?.(loaded));
    const isSlowVideo =
      unmasked(resource.element).matches('video') && !(await within(OPTIONAL_WAIT, loaded));
    if (isSlowVideo && !this.isMain(resource)) return this.#end(resource, true);
    if (await loaded) return this.#end(resource, true);
    this.#broken.add(resource);
    this.#end(resource, !this.isMain(resource));
  }

  #end(resource: Resource, result: boolean): void {
    this.#pending.get(resource)?.(result);
    this.#pending.delete(resource);
  }

  /** Whether it is in the viewport, or would be if the page were scrolled to the content. */
  #isOnFirstScreen(element: HTMLElement): boolean {
    const rect = platform().rectOf(unmasked(element));
    if (!rect) return true;
    const { top, bottom, left, right } = rect;
    return this.#roots.some((root) => {
      const content = unmasked(root).getBoundingClientRect();
      return (
        top <= Math.max(0, content.top) + innerHeight &&
        left <= Math.max(0, content.left) + innerWidth &&
        bottom >= Math.min(0, content.bottom - innerHeight) &&
        right >= Math.min(0, content.right - innerWidth)
      );
    });
  }
}
