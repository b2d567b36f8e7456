import { Location, NgTemplateOutlet } from '@angular/common';
import {
  afterNextRender,
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  inject,
  type OnDestroy,
  signal,
  untracked,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import { Subscription } from 'rxjs';
import { asSlide, DISSOLVE_LABELS } from 'dissolve-lib/core';
import { DissolveZoom } from 'dissolve-lib/features/zoom';
import { isVideo } from 'dissolve-lib/engine/slides';
import { isRealBrowser, listen, sideOf } from 'dissolve-lib/util';
import { DissolveSlideshow } from 'dissolve-lib/slideshow';
import { Curtain } from './curtain';
import { watchPull } from './pull';
import { lockScroll } from './scroll-lock';
import { drawnRectOf, pictureIn, poseOf } from './thumbnail';
import { REMOVE, SESSION } from './tokens';
import { barButtons } from './viewer-bar';
import type { ViewedSlide } from './viewer-features';
import { ViewerHistory } from './viewer-history';

let openings = 0;

/** A modal dialog round a zoomable slideshow. */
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

  private readonly show = viewChild.required(DissolveSlideshow);
  private readonly zoom = viewChild.required(DissolveZoom);
  private readonly dialog = viewChild.required<ElementRef<HTMLDialogElement>>('dialog');
  private readonly stage = viewChild.required<ElementRef<HTMLElement>>('stage');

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
  readonly #location = inject(Location);
  readonly #history = this.session.history ? inject(ViewerHistory) : undefined;
  readonly #firstIndex = this.session.index();
  readonly #rightToLeft = sideOf(this.session.originOf(this.#firstIndex) ?? document.body, 1) < 0;
  /** All that has to be undone in the page. */
  readonly #fittings = new Subscription();
  #curtain: Curtain | undefined;
  #leaveHistory: (() => Promise<void>) | undefined;
  #finished = false;

  constructor() {
    const { session } = this;
    afterNextRender(() => this.#open());
    afterRenderEffect(() => {
      const picture = this.show().currentPicture();
      if (picture) untracked(() => this.#curtain?.slidesReady());
      this.dialog().nativeElement.toggleAttribute('data-clip', isVideo(picture?.slide()));
    });
    afterRenderEffect(() => {
      const index = session.index();
      if (index !== this.#firstIndex || this.zoom().isZoomed())
        untracked(() => this.#curtain?.skipOpening());
      untracked(() => session.follower?.goTo(index));
    });
    afterRenderEffect(() => {
      if (session.closing() || !session.slides().length) untracked(() => this.#close());
    });
  }

  ngOnDestroy(): void {
    this.#fittings.unsubscribe();
  }

  protected onKey(event: KeyboardEvent): void {
    // A dialog or a menu beneath must not answer too.
    event.stopPropagation();
    if (event.key === 'Escape' && !event.defaultPrevented) {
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

  /** Leaves the page. The browser may also have closed the dialog by itself, without asking. */
  protected async finish(): Promise<void> {
    if (this.#finished) return;
    this.#finished = true;
    const { session } = this;
    const item = session.originOf(session.index());
    this.dialog().nativeElement.close?.();
    this.#remove();
    item
      ?.closest<HTMLElement>('a[href],button,[tabindex]:not([tabindex="-1"])')
      ?.focus({ preventScroll: true });
    await this.#leaveHistory?.();
    session.onClosed();
  }

  #open(): void {
    const { session } = this;
    const dialog = this.dialog().nativeElement;
    const stage = this.stage().nativeElement;
    const close = (): void => session.closing.set(true);
    dialog.dir = this.#rightToLeft ? 'rtl' : 'ltr';
    if (isRealBrowser()) this.#fittings.add(lockScroll());
    // jsdom has no modal dialogs.
    if (dialog.showModal) dialog.showModal();
    else dialog.setAttribute('open', '');
    // With the focus on a button instead, Orca says nothing at all.
    dialog.focus({ preventScroll: true });

    const slides = stage.firstElementChild as HTMLElement;
    this.#curtain = new Curtain({
      dialog,
      stage,
      slides,
      media: () => this.#media(),
      unzoom: () => this.#unzoom(),
    });
    this.#curtain.open(pictureIn(session.originOf(this.#firstIndex)));
    if (this.show().currentPicture()) this.#curtain.slidesReady();
    this.#leaveHistory = this.#history?.add(close);
    this.#fittings.add(this.#watchRoute(close));
    this.#fittings.add(this.#watchPresses(dialog, stage, close));
  }

  /** An app that keeps the history itself may put the index into the query, which is no change of route. */
  #watchRoute(close: () => void): () => void {
    const route = (): string =>
      this.#history ? this.#location.path(true) : this.#location.path().split(/[?;]/)[0];
    const opened = route();
    return this.#location.onUrlChange(() => route() !== opened && close());
  }

  #watchPresses(dialog: HTMLDialogElement, stage: HTMLElement, close: () => void): Subscription {
    const watch = watchPull(stage, {
      allowed: () => this.zoom().scale() === 1 && this.#curtain!.phase !== 'closing',
      progress: (share) => {
        this.#curtain!.skipOpening();
        dialog.dataset['phase'] = share === undefined ? 'open' : 'pulled';
        dialog.style.setProperty('--dissolve-pull', `${share ?? 0}`);
      },
      close,
    });
    // The second press of a double click on the thumbnail is not meant for the viewer.
    const onClick = (event: MouseEvent): void => {
      if (this.#curtain!.phase === 'open' && event.detail === 1 && this.#isBesidePicture(event))
        close();
    };
    watch.add(listen(stage, { click: onClick }));
    watch.add(
      listen(dialog, { pointerdown: () => this.#curtain!.phase === 'closing' && this.finish() }),
    );
    return watch;
  }

  #isBesidePicture({ clientX, clientY, target }: MouseEvent): boolean {
    const media = this.#media();
    if (!media || target instanceof HTMLVideoElement) return false;
    const { x, y, width, height } = drawnRectOf(media);
    return clientX < x || clientX > x + width || clientY < y || clientY > y + height;
  }

  #media(): HTMLImageElement | HTMLVideoElement | undefined {
    const picture = this.show().currentPicture();
    return picture?.media() ?? pictureIn(picture?.element);
  }

  #unzoom(): void {
    this.zoom().zoomTo(1);
    for (const surface of this.show().currentPicture()?.surfaces() ?? []) {
      for (const glide of surface.getAnimations()) glide.finish();
    }
  }

  #close(): void {
    const curtain = this.#curtain;
    if (!curtain || curtain.phase === 'closing') return;
    const { session } = this;
    const index = session.index();
    const origin = session.slides().length ? session.originOf(index) : undefined;
    const stayed = index === this.#firstIndex;
    this.paused.set(true);
    if (origin && !(stayed && isInView(origin)))
      origin.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    curtain.close(pictureIn(origin), stayed, () => this.finish());
  }
}

/** Whether any of an element's picture is in the window. */
function isInView(origin: Element): boolean {
  const picture = pictureIn(origin);
  return !!picture && !!poseOf(picture);
}
