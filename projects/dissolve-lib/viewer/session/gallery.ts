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
  output,
  signal,
  type TemplateRef,
  untracked,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { checkIndex, checkList, isReplayed, type OrDefault, type TrackBy } from 'dissolve-lib/util';
import type { DissolveViewerRef, ViewerOpener } from './opener';
import type { DissolveViewerContext } from './session';

/** One `dissolveGalleryItem`. */
export interface GalleryEntry {
  index(): number;
  readonly element: HTMLElement;
}

/** The base class of `DissolveGallery`. A subclass chooses the viewer that it opens. */
@Directive({ host: { '(click)': 'noteClick($event)' } })
export abstract class Gallery<T> implements DoCheck, OnDestroy {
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

  /** The viewer could not open, as when its code cannot be fetched. An item that is a link is then followed. */
  readonly viewerError = output<unknown>();

  /** @internal */
  readonly items = new Set<GalleryEntry>();
  /** @internal */
  abstract readonly viewer: ViewerOpener;

  readonly #injector = inject(Injector);
  /** A copy, so that a list that changes in place is noticed. */
  readonly #list = signal<readonly T[]>([]);
  readonly #open = signal<DissolveViewerRef | undefined>(undefined);
  /** Whether the open viewer has been told to close. */
  #closing = false;
  /** The item that was pressed, in case another has the same index. */
  #pressed: Element | undefined;

  constructor() {
    afterRenderEffect(() => {
      const viewing = this.viewing() ?? null;
      if (viewing !== null) this.#copyList();
      // A link to one picture may come before the list does.
      const hasSlides = this.#list().length > 0;
      const open = this.#open();
      untracked(() => this.#follow(viewing === null ? null : checkIndex(viewing), hasSlides, open));
    });
    effect(() => {
      const index = this.#open()?.index();
      if (index !== undefined && !this.#closing) untracked(() => this.#emitIndex(index));
    });
  }

  /** @internal */
  press(index: number, element: Element): void {
    this.#pressed = element;
    this.#copyList();
    this.viewing.set(index);
  }

  /** @internal */
  protected noteClick(event: Event): void {
    // Angular replays a press from before hydration, which the item's own listener has missed.
    if (!isReplayed(event)) return;
    const item = [...this.items].find(({ element }) => element.contains(event.target as Node));
    if (item && !item.element.matches('a[href]')) this.press(item.index(), item.element);
  }

  ngDoCheck(): void {
    if (untracked(this.#open) || (this.viewing() ?? null) !== null) this.#copyList();
  }

  ngOnDestroy(): void {
    this.#open()?.close();
  }

  #copyList(): void {
    const source = this.dissolveGallery();
    const copy = untracked(this.#list);
    const isSame = source.length === copy.length && source.every((item, at) => item === copy[at]);
    if (!isSame) untracked(() => this.#list.set([...source]));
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
    const open = this.viewer.open(this.#list, {
      index,
      origin: (at) => this.#elementOf(at),
      history: this.history(),
      buttons: this.viewerButtons(),
      trackBy: this.trackBy(),
      injector: this.#injector,
    });
    this.#open.set(open);
    const life = this.#injector.get(DestroyRef);
    open.failed.pipe(takeUntilDestroyed(life)).subscribe((error) => {
      this.viewerError.emit(error);
      const link = this.#elementOf(index);
      if (link === this.#pressed && link instanceof HTMLAnchorElement && link.href)
        location.assign(link.href);
    });
    open.closed.pipe(takeUntilDestroyed(life)).subscribe(() => {
      this.#pressed = undefined;
      // If the app closed it, it may have set `viewing` to another picture since.
      if (!this.#closing) this.viewing.set(null);
      this.#closing = false;
      this.#open.set(undefined);
    });
  }

  #emitIndex(index: number): void {
    if (Number(this.viewing()) !== index) this.viewing.set(index);
  }

  #elementOf(index: number): Element | undefined {
    const elements = [...this.items]
      .filter((item) => item.index() === index)
      .map(({ element }) => element);
    return elements.find((element) => element === this.#pressed) ?? elements[0];
  }
}
