import {
  afterRenderEffect,
  booleanAttribute,
  computed,
  CSP_NONCE,
  Directive,
  ElementRef,
  inject,
  input,
  output,
  signal,
  type Signal,
  untracked,
} from '@angular/core';
import type { Subscription } from 'rxjs';
import { DISSOLVE_LABELS, type DissolvePictureRef, type Point } from 'dissolve-lib/core';
import {
  addFirstStyle,
  check,
  checkPoint,
  clamp,
  listen,
  scaleOf,
  watchPagePinched,
  watchSize,
} from 'dissolve-lib/util';
import { type DissolveButton, DissolveSlideshow } from 'dissolve-lib/slideshow';
import { DOUBLE_TAP_SCALE, Gestures } from './gestures';
import { ZoomTransform } from './zoom-transform';
import { watchPointers } from './pointers';
import { HighResImage } from './high-res-image';
import { atRest, centreOf, FIT, scaleAbout } from './view';

/** What `+` and `-` multiply the scale by. */
const KEY_STEP = 1.5;
/** The share of the box that an arrow pans. */
const ARROW_STEP = 0.2;
const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: 1, y: 0 },
  ArrowRight: { x: -1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};
/** A wheel doubles the scale in so many px. A touchpad's pinch comes in far smaller steps. */
const WHEEL_DOUBLING = 500;
const PINCH_DOUBLING = 70;
const WHEEL_LINE = 18;

const GLASS = 'M10.5 5a5.5 5.5 0 1 0 0 11a5.5 5.5 0 0 0 0-11M14.5 14.5 19 19M8.5 10.5h4';
const PLUS = 'M10.5 8.5v4';

/** Unzoomed, the page scrolls as before. Our own pinch takes the place of the browser's, unless that has to be undone. */
const STYLES =
  'dissolve-slideshow[data-zoomable]{touch-action:pan-y}' +
  'dissolve-slideshow[data-zoomed]{touch-action:none;cursor:grab}' +
  'dissolve-slideshow[data-page-pinched]{touch-action:manipulation}';

/** Lets the visitor look into a slideshow's pictures. */
@Directive({
  selector: 'dissolve-slideshow[zoomable]',
  exportAs: 'dissolveZoom',
  host: {
    '[attr.data-zoomable]': 'canZoom() ? "" : null',
    '[attr.data-zoomed]': 'isZoomed() ? "" : null',
  },
})
export class DissolveZoom {
  /** `false` makes it an ordinary slideshow again. */
  readonly zoomable = input(true, { transform: booleanAttribute });
  /** The visitor has pinched an unzoomed picture smaller, as one does to close it. */
  readonly pinchedIn = output();

  readonly #show = inject(DissolveSlideshow, { self: true });
  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #labels = inject(DISSOLVE_LABELS);
  readonly #scale = signal(1);
  #lens: ZoomTransform | undefined;

  /** How far the picture in view is zoomed into; 1 is not at all. */
  readonly scale: Signal<number> = this.#scale.asReadonly();
  /** Whether the slide in view is a picture that can be zoomed into. */
  readonly canZoom: Signal<boolean> = computed(() => {
    const picture = this.#show.currentPicture();
    return this.zoomable() && !!picture && !picture.framing.content();
  });
  readonly isZoomed: Signal<boolean> = computed(() => this.#scale() > 1);
  /** Its button, for those who draw their own controls. */
  readonly button: DissolveButton = {
    label: () =>
      this.isZoomed() ? (this.#labels.zoomOut ?? 'Zoom out') : (this.#labels.zoomIn ?? 'Zoom in'),
    icon: () => (this.isZoomed() ? GLASS : GLASS + PLUS),
    press: () => this.zoomTo(this.isZoomed() ? 1 : DOUBLE_TAP_SCALE),
  };

  constructor() {
    const show = this.#show;
    const nonce = inject(CSP_NONCE, { optional: true });
    afterRenderEffect((onCleanup) => {
      const picture = show.currentPicture();
      if (!this.canZoom()) return;
      addFirstStyle(this.#host, STYLES, nonce);
      const watch = untracked(() => this.#watch(picture!));
      onCleanup(() => watch.unsubscribe());
    });
    afterRenderEffect(() => {
      if (show.currentPicture()?.framing.loaded()) untracked(() => this.#lens?.onLoaded());
    });
    afterRenderEffect((onCleanup) => {
      if (this.isZoomed()) onCleanup(show.hold());
    });
    afterRenderEffect((onCleanup) => {
      if (this.zoomable() && show.controls() && !show.hasTemplate())
        onCleanup(show.addButton(this.button));
    });
  }

  /** Zooms, as far as the limits allow. `point` is the one that stays put, from 0 to 1 across what is seen of the unzoomed picture and down it. Default: the middle. */
  zoomTo(scale: number, point?: Point): void {
    check(typeof scale === 'number' && scale > 0, 'scale', scale, 'a number above 0');
    checkPoint('point', point);
    const lens = this.#lens;
    if (!lens) return;
    untracked(() => {
      const { box, picture } = lens.limits();
      const { view } = lens;
      const anchor = point && {
        x: view.x + view.scale * (box.width / 2 + (point.x - 0.5) * picture.width),
        y: view.y + view.scale * (box.height / 2 + (point.y - 0.5) * picture.height),
      };
      this.#zoom(lens, scale, anchor);
    });
  }

  /** Answers a key that was pressed outside the slideshow, as it would one inside. */
  handleKey(event: KeyboardEvent): void {
    const lens = this.#lens;
    const isTyping = (event.target as Element).closest?.('input,textarea,select,[contenteditable]');
    if (
      !lens ||
      isTyping ||
      event.defaultPrevented ||
      event.ctrlKey ||
      event.metaKey ||
      event.altKey
    )
      return;
    const { view } = lens;
    const factor = { '+': KEY_STEP, '=': KEY_STEP, '-': 1 / KEY_STEP, '0': 0 }[event.key];
    const arrow = view.scale > 1 && ARROWS[event.key];
    if (factor === undefined && !arrow) return;

    event.preventDefault();
    if (!arrow) return this.#zoom(lens, view.scale * factor!);
    const { width, height } = lens.limits().box;
    this.#pan(lens, { x: ARROW_STEP * width * arrow.x, y: ARROW_STEP * height * arrow.y });
  }

  #watch(picture: DissolvePictureRef): Subscription {
    const show = this.#show;
    const sharp = new HighResImage(picture, () => show.items()[picture.index()]);
    const lens = new ZoomTransform(picture, sharp, (scale) => this.#scale.set(scale));
    const gestures = new Gestures({
      limits: () => lens.limits(),
      grab: () => lens.grab(),
      follow: (view) => lens.follow(view),
      settle: (view, speed) => lens.settle(view, speed),
      claim: () => show.claimGesture(),
      pinchedIn: () => this.pinchedIn.emit(),
    });
    const toBox = ({ clientX, clientY }: MouseEvent): Point => {
      const { left, top } = picture.element.getBoundingClientRect();
      const scale = scaleOf(picture.element);
      return { x: (clientX - left) / scale, y: (clientY - top) / scale };
    };
    this.#lens = lens;

    const watch = watchPointers(this.#host, gestures, toBox);
    const listeners = {
      keydown: (event: KeyboardEvent) => this.handleKey(event),
      wheel: (event: WheelEvent) => this.#onWheel(lens, event, toBox(event)),
    };
    watch.add(listen(this.#host, listeners, { capture: true, passive: false }));
    watch.add(
      watchPagePinched().subscribe((pinched) =>
        this.#host.toggleAttribute('data-page-pinched', pinched),
      ),
    );
    watch.add(watchSize(this.#host).subscribe(() => lens.resize()));
    watch.add(() => {
      // A slide that is leaving keeps its zoom.
      if (!picture.signal.aborted && untracked(picture.state) !== 'leaving')
        lens.settle(FIT, 0, true);
      this.#lens = undefined;
      this.#host.removeAttribute('data-page-pinched');
      untracked(() => this.#scale.set(1));
      lens.detach();
    });
    return watch;
  }

  #onWheel(lens: ZoomTransform, event: WheelEvent, pointer: Point): void {
    if (!event.ctrlKey && lens.view.scale === 1) return;
    event.preventDefault();
    const unit = (event.deltaMode ? WHEEL_LINE : 1) / (event.ctrlKey ? 1 : scaleOf(this.#host));
    const down = unit * event.deltaY;
    if (!event.ctrlKey) return this.#pan(lens, { x: -unit * event.deltaX, y: -down }, true);
    const isPinch = !Number.isInteger(down) && Math.abs(down) < 30;
    this.#zoom(
      lens,
      lens.view.scale * 2 ** (-down / (isPinch ? PINCH_DOUBLING : WHEEL_DOUBLING)),
      pointer,
      isPinch,
    );
  }

  #zoom(lens: ZoomTransform, scale: number, anchor?: Point, atOnce = false): void {
    const limits = lens.limits();
    const allowed = clamp(scale, 1, limits.maxScale);
    lens.settle(
      atRest(scaleAbout(lens.view, allowed, anchor ?? centreOf(limits)), limits),
      0,
      atOnce,
    );
  }

  #pan(lens: ZoomTransform, by: Point, atOnce = false): void {
    const { scale, x, y } = lens.view;
    lens.settle(atRest({ scale, x: x + by.x, y: y + by.y }, lens.limits()), 0, atOnce);
  }
}
