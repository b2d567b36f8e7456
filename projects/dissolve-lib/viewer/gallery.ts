import {
  afterRenderEffect,
  booleanAttribute,
  DestroyRef,
  Directive,
  type DoCheck,
  effect,
  inject,
  Injector,
  input,
  model,
  type OnDestroy,
  signal,
  type TemplateRef,
  untracked,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { checkIndex, checkList, type OrDefault, type TrackBy } from 'dissolve-lib/util';
import type { DissolveViewerContext } from 'dissolve-lib/viewer/session';
import { DissolveViewer, type DissolveViewerRef } from './viewer';

/** Opens the pictures of a list in the viewer, each out of its `dissolveGalleryItem`. */
@Directive({ selector: '[dissolveGallery]', exportAs: 'dissolveGallery' })
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a bare type takes any slides
export class DissolveGallery<T = any> implements DoCheck, OnDestroy {
  /** The slides, as a slideshow takes them. The list may change while the viewer is open. */
  readonly dissolveGallery = input<readonly T[], OrDefault<readonly T[]>>([], {
    transform: (value) => checkList('dissolveGallery', value),
  });
  /** The index that is open, or `null`. It is two-way. */
  readonly viewing = model<number | null>(null);
  /** `false` leaves the browser's history to the app. Default: `true`. */
  readonly history = input(true, { transform: booleanAttribute });
  /** More buttons for the viewer's bar. */
  readonly viewerButtons = input<TemplateRef<DissolveViewerContext<T>> | null>();
  /** As on a slideshow. */
  readonly trackBy = input<TrackBy<T>>();

  /** @internal */
  readonly items = new Set<{ index(): number; element: Element }>();

  readonly #viewer = inject(DissolveViewer);
  readonly #injector = inject(Injector);
  /** A copy, so that a list that grows in place is noticed. */
  readonly #list = signal<readonly T[]>([]);
  #source: readonly T[] = [];
  readonly #open = signal<DissolveViewerRef | undefined>(undefined);
  /** Whether the open viewer has been told to close. */
  #closing = false;
  /** The item that was pressed, in case another has the same index. */
  #pressed: Element | undefined;

  constructor() {
    afterRenderEffect(() => {
      const viewing = this.viewing() ?? null;
      // A link to one picture may come before the list does.
      const hasSlides = this.#list().length > 0;
      const open = this.#open();
      untracked(() => this.#follow(viewing === null ? null : checkIndex(viewing), hasSlides, open));
    });
    effect(() => {
      const index = this.#open()?.index();
      if (index !== undefined && !this.#closing) untracked(() => this.#tell(index));
    });
  }

  /** @internal */
  press(index: number, element: Element): void {
    this.#pressed = element;
    this.viewing.set(index);
  }

  ngDoCheck(): void {
    const source = this.dissolveGallery();
    if (source === this.#source && source.length === untracked(this.#list).length) return;
    this.#source = source;
    this.#list.set([...source]);
  }

  ngOnDestroy(): void {
    this.#open()?.close();
  }

  #follow(viewing: number | null, hasSlides: boolean, open: DissolveViewerRef | undefined): void {
    if (viewing === null) {
      this.#closing = !!open;
      open?.close();
    } else if (open) {
      if (!this.#closing) open.goTo(viewing);
    } else if (hasSlides) {
      this.#openAt(viewing);
    }
  }

  #openAt(index: number): void {
    const open = this.#viewer.open(this.#list, {
      index,
      origin: (at) => this.#elementOf(at),
      history: this.history(),
      buttons: this.viewerButtons(),
      trackBy: this.trackBy(),
      injector: this.#injector,
    });
    this.#open.set(open);
    open.closed.pipe(takeUntilDestroyed(this.#injector.get(DestroyRef))).subscribe(() => {
      // If the app closed it, `viewing` is the app's: it may have asked for another picture since.
      if (!this.#closing) this.viewing.set(null);
      this.#closing = false;
      this.#open.set(undefined);
    });
  }

  #tell(index: number): void {
    if (Number(this.viewing()) !== index) this.viewing.set(index);
  }

  #elementOf(index: number): Element | undefined {
    const elements = [...this.items]
      .filter((item) => item.index() === index)
      .map(({ element }) => element);
    return elements.find((element) => element === this.#pressed) ?? elements[0];
  }
}
