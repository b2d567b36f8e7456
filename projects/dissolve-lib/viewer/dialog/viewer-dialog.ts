import { NgTemplateOutlet } from '@angular/common';
import {
  afterNextRender,
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  inject,
  linkedSignal,
  type OnDestroy,
  signal,
  untracked,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import { Subscription } from 'rxjs';
import { asSlide, DISSOLVE_LABELS } from 'dissolve-lib/core';
import { isVideo } from 'dissolve-lib/engine/slides';
import { DissolveZoom } from 'dissolve-lib/features/zoom';
import { DissolveSlideshow } from 'dissolve-lib/slideshow';
import {
  aspectRatioOf,
  hasOpenPopover,
  listen,
  markPagePinched,
  MAX_TIME,
  nextMicrotask,
  platform,
  sideOf,
  watchSize,
} from 'dissolve-lib/util';
import type { DissolveViewerContext } from 'dissolve-lib/viewer/session';
import { PageLock } from './page-lock';
import { OpenCloseAnimation } from './open-close-animation';
import { watchDragFromArrows } from './drag-from-arrows';
import { watchDragToClose } from './drag-to-close';
import { swallowSecondTap } from './second-tap';
import { drawnRectOf, imageIn } from './thumbnail';
import { REMOVE, SESSION } from './tokens';
import { barButtons } from './viewer-bar';
import type { ViewedSlide } from './viewer-features';

/** Overlays that the app opens on top of the viewer, which handle keys themselves. */
const OVERLAY = '[popover],.cdk-overlay-container,dialog dialog';

let openings = 0;

/** A modal dialog around a zoomable slideshow. */
@Component({
  selector: 'dissolve-viewer',
  imports: [DissolveSlideshow, DissolveZoom, NgTemplateOutlet],
  templateUrl: './viewer-dialog.html',
  styleUrl: './viewer-dialog.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ViewerDialog implements OnDestroy {
  protected readonly session = inject(SESSION);
  protected readonly labels = inject(DISSOLVE_LABELS);
  protected readonly ids = { position: `dissolve-viewer-${++openings}` };
  protected readonly paused = signal(true);
  /** A requested picture is waited for as long as the user likes. Only autoplay times out. */
  protected readonly loadTimeout = computed(() => (this.paused() ? MAX_TIME : undefined));

  private readonly show = viewChild.required(DissolveSlideshow);
  private readonly zoom = viewChild.required(DissolveZoom);
  private readonly dialog = viewChild.required<ElementRef<HTMLDialogElement>>('dialog');
  private readonly container = viewChild.required<ElementRef<HTMLElement>>('container');
  private readonly captionBox = viewChild.required<ElementRef<HTMLElement>>('captionBox');

  /** For the app's buttons. It has an item before the slideshow has, and after the list has lost it. */
  protected readonly context = linkedSignal<DissolveViewerContext, DissolveViewerContext>({
    source: () => {
      const items = this.show().items();
      const index = items.length ? this.show().currentIndex() : this.session.index();
      return { $implicit: items[index] ?? this.session.slides()[index], index };
    },
    computation: (now, before) => (now.$implicit === undefined && before ? before.value : now),
  });

  protected readonly caption = computed(() => {
    const slide: ViewedSlide | undefined = this.show().currentPicture()?.slide();
    return slide?.viewerCaption ?? '';
  });
  /** What a screen reader says after the dialog's name. */
  protected readonly description = computed(() => {
    const index = this.session.index();
    const slides = this.session.slides();
    const { alt, caption } = asSlide(slides[index]);
    return [...new Set([this.labels.position(index + 1, slides.length), alt, caption])]
      .filter(Boolean)
      .join(', ');
  });
  protected readonly bar = barButtons({
    labels: this.labels,
    show: this.show,
    zoom: this.zoom,
    isRightToLeft: () => this.#rightToLeft,
    close: () => this.session.closing.set(true),
  });

  readonly #remove = inject(REMOVE);
  readonly #pageLock = new PageLock(this.session);
  readonly #firstIndex = this.session.index();
  readonly #rightToLeft = sideOf(this.session.originOf(this.#firstIndex) ?? document.body, 1) < 0;
  readonly #watch = new Subscription();
  #animation: OpenCloseAnimation | undefined;

  constructor() {
    const { session } = this;
    // Before the slideshow, which has to measure its box.
    afterNextRender({ write: () => this.#open() });
    afterRenderEffect(() => {
      this.caption();
      this.captionBox().nativeElement.scrollTop = 0;
      this.#fitCaption();
    });
    afterRenderEffect(() => {
      const picture = this.show().currentPicture();
      if (picture) untracked(() => this.#animation?.slidesReady());
      this.dialog().nativeElement.toggleAttribute('data-clip', isVideo(picture?.slide()));
    });
    afterRenderEffect(() => {
      const index = session.index();
      if (index !== this.#firstIndex || this.zoom().isZoomed())
        untracked(() => this.#animation?.skipOpening());
      untracked(() => session.follower?.goTo(index));
    });
    afterRenderEffect(() => {
      if (session.closing() || !session.slides().length) untracked(() => this.#close());
    });
  }

  ngOnDestroy(): void {
    this.#watch.unsubscribe();
    this.#pageLock.release();
  }

  protected onKey(event: KeyboardEvent): void {
    if ((event.target as Element).closest(OVERLAY)) return;
    // A dialog or a menu below must not handle the key too.
    event.stopPropagation();
    if (event.key === 'Escape' && !event.defaultPrevented) {
      // A popover leaves the focus on its button. The browser closes that first, and then us.
      if (hasOpenPopover(this.dialog().nativeElement)) return;
      event.preventDefault();
      return this.session.closing.set(true);
    }
    this.zoom().handleKey(event);
    this.show().handleKey(event, this.dialog().nativeElement);
    const scrollsPage =
      /^(Arrow|Page|Home|End)/.test(event.key) &&
      (event.target as Element).matches('dialog,button');
    if (scrollsPage) event.preventDefault();
  }

  /** The `cancel` of a file picker in the bar comes here too. */
  protected onCancel(event: Event): void {
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    this.session.closing.set(true);
  }

  /** Removes the viewer. Also called if the browser has closed the dialog by itself. */
  protected finish(): void {
    if (this.#watch.closed) return;
    this.dialog().nativeElement.close?.();
    this.#remove();
  }

  #open(): void {
    // A navigation that began with `open` has ended by the first render.
    if (this.#pageLock.isOnOtherPage) return void nextMicrotask().then(this.#remove);
    const { session } = this;
    const dialog = this.dialog().nativeElement;
    const container = this.container().nativeElement;
    dialog.dir = this.#rightToLeft ? 'rtl' : 'ltr';
    this.#pageLock.lock();
    if (platform().paints) dialog.showModal();
    else dialog.setAttribute('open', '');
    // With the focus on a button instead, Orca says nothing at all.
    dialog.focus({ preventScroll: true });

    const slides = container.firstElementChild as HTMLElement;
    this.#animation = new OpenCloseAnimation({
      dialog,
      container,
      slides,
      media: () => this.#media(),
      unzoom: () => this.#unzoom(),
    });
    this.#animation.open(imageIn(session.originOf(this.#firstIndex)));
    if (this.show().currentPicture()) this.#animation.slidesReady();
    this.#watch.add(this.#watchPresses(dialog, container));
    this.#watch.add(watchDragFromArrows(dialog, slides));
    this.#watch.add(watchSize(dialog).subscribe(() => this.#fitCaption()));
    this.#watch.add(markPagePinched(dialog));
  }

  /** A caption that scrolls has to be focusable. */
  #fitCaption(): void {
    const caption = this.captionBox().nativeElement;
    if (caption.scrollHeight > caption.clientHeight + 1) caption.tabIndex = 0;
    else caption.removeAttribute('tabindex');
  }

  #watchPresses(dialog: HTMLDialogElement, container: HTMLElement): Subscription {
    const close = (): void => this.session.closing.set(true);
    const watch = watchDragToClose(container, {
      allowed: () => this.zoom().scale() === 1 && this.#animation!.phase !== 'closing',
      progress: (share) => {
        this.#animation!.skipOpening();
        dialog.dataset['phase'] = share === undefined ? 'open' : 'pulled';
        dialog.style.setProperty('--dissolve-pull', `${share ?? 0}`);
      },
      close,
    });
    // The second press of a double click on the thumbnail is not meant for the viewer.
    const onClick = (event: MouseEvent): void => {
      if (this.#animation!.phase === 'open' && event.detail === 1 && this.#isBesidePicture(event))
        close();
    };
    watch.add(listen(container, { click: onClick }));
    watch.add(
      listen(dialog, {
        click: (event) =>
          event.detail && untracked(this.session.closing) && swallowSecondTap(event),
        // Any other press goes to the page, without waiting for the closing animation.
        pointerdown: () => this.#animation!.phase === 'closing' && this.finish(),
      }),
    );
    return watch;
  }

  #isBesidePicture({ clientX, clientY, target }: MouseEvent): boolean {
    if ((target as Element).matches('video,dissolve-viewer-error > *')) return false;
    // Until a picture has a size, all is backdrop but its thumbnail.
    const thumbnail = imageIn(this.show().currentPicture()?.element);
    const media = [this.#media(), thumbnail].find((one) => one && aspectRatioOf(one));
    if (!media) return true;
    const { x, y, width, height } = drawnRectOf(media);
    return clientX < x || clientX > x + width || clientY < y || clientY > y + height;
  }

  #media(): HTMLImageElement | HTMLVideoElement | undefined {
    const picture = this.show().currentPicture();
    return picture?.framing.media() ?? imageIn(picture?.element);
  }

  #unzoom(): void {
    this.zoom().zoomTo(1);
    for (const surface of this.show().currentPicture()?.framing.surfaces() ?? []) {
      for (const zooming of surface.getAnimations()) zooming.finish();
    }
  }

  #close(): void {
    const animation = this.#animation;
    if (!animation || animation.phase === 'closing') return;
    const { session } = this;
    const index = session.index();
    const origin = session.slides().length ? session.originOf(index) : undefined;
    const stayed = index === this.#firstIndex;
    this.paused.set(true);
    this.#pageLock.scrollBack(origin);
    animation.close(imageIn(origin), stayed, () => this.finish());
  }
}
