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
import { type DissolveButton, DissolveSlideshow } from 'dissolve-lib/slideshow';
import {
  addFirstStyle,
  check,
  checkPoint,
  clamp,
  isShortcutOrHandled,
  listen,
  markPagePinched,
  scaleOf,
  watchSize,
} from 'dissolve-lib/util';
import { DOUBLE_TAP_SCALE, Gestures } from './gestures';
import { ZoomTransform } from './zoom-transform';
import { watchPointers } from './pointers';
import { HighResImage } from './high-res-image';
import { clampToLimits, centreOf, FIT, scaleAbout } from './view';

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
/** A wheel doubles the scale in this many px. A touchpad's pinch comes in far smaller steps. */
const WHEEL_DOUBLING = 500;
const PINCH_DOUBLING = 70;
const WHEEL_LINE = 18;

const MAGNIFIER = 'M10.5 5a5.5 5.5 0 1 0 0 11a5.5 5.5 0 0 0 0-11M14.5 14.5 19 19M8.5 10.5h4';
const PLUS = 'M10.5 8.5v4';

/**
 * Unzoomed, the page scrolls as usual. Our pinch replaces the browser's, unless the page itself is
 * zoomed and the user needs to undo that.
 */
const STYLES =
  'dissolve-slideshow[data-zoomable]{touch-action:pan-y}' +
  'dissolve-slideshow[data-zoomed]{touch-action:none;cursor:grab}' +
  'dissolve-slideshow[data-page-pinched]{touch-action:manipulation}';

/** Lets the user zoom and pan a slideshow's pictures. */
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
  /** The user has pinched an unzoomed picture smaller, as one does to close it. */
  readonly pinchedIn = output();

  readonly #show = inject(DissolveSlideshow, { self: true });
  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #labels = inject(DISSOLVE_LABELS);
  readonly #scale = signal(1);
  #transform: ZoomTransform | undefined;

  /** The zoom of the visible picture; 1 is unzoomed. */
  readonly scale: Signal<number> = this.#scale.asReadonly();
  /** Whether the slide in view is a picture that can be zoomed into. */
  readonly canZoom: Signal<boolean> = computed(() => {
    const picture = this.#show.currentPicture();
    return this.zoomable() && !!picture && !picture.framing.content();
  });
  /** Whether the picture in view is enlarged. */
  readonly isZoomed: Signal<boolean> = computed(() => this.#scale() > 1);
  /** Its button, for apps that render their own controls. */
  readonly button: DissolveButton = {
    label: () =>
      this.isZoomed() ? (this.#labels.zoomOut ?? 'Zoom out') : (this.#labels.zoomIn ?? 'Zoom in'),
    icon: () => (this.isZoomed() ? MAGNIFIER : MAGNIFIER + PLUS),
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
      if (show.currentPicture()?.framing.loaded()) untracked(() => this.#transform?.onLoaded());
    });
    afterRenderEffect((onCleanup) => {
      if (this.isZoomed()) onCleanup(show.hold());
    });
    afterRenderEffect((onCleanup) => {
      if (this.zoomable() && show.controls() && !show.hasTemplate())
        onCleanup(show.addButton(this.button));
    });
  }

  /**
   * Zooms, within the limits. `point` stays fixed; it is in fractions of the width and height of
   * the unzoomed picture's visible part. Default: the middle.
   */
  zoomTo(scale: number, point?: Point): void {
    check(typeof scale === 'number' && scale > 0, 'scale', scale, 'a number above 0');
    checkPoint('point', point);
    const transform = this.#transform;
    if (!transform) return;
    untracked(() => {
      const { box, picture } = transform.limits();
      const { view } = transform;
      const anchor = point && {
        x: view.x + view.scale * (box.width / 2 + (point.x - 0.5) * picture.width),
        y: view.y + view.scale * (box.height / 2 + (point.y - 0.5) * picture.height),
      };
      this.#zoom(transform, scale, anchor);
    });
  }

  /** Handles a key that was pressed outside the slideshow. */
  handleKey(event: KeyboardEvent): void {
    const transform = this.#transform;
    const isTyping = (event.target as Element).closest?.('input,textarea,select,[contenteditable]');
    if (!transform || isTyping || isShortcutOrHandled(event)) return;
    const { view } = transform;
    const factor = { '+': KEY_STEP, '=': KEY_STEP, '-': 1 / KEY_STEP, '0': 0 }[event.key];
    const arrow = view.scale > 1 && ARROWS[event.key];
    if (factor === undefined && !arrow) return;

    event.preventDefault();
    if (!arrow) return this.#zoom(transform, view.scale * factor!);
    const { width, height } = transform.limits().box;
    this.#pan(transform, { x: ARROW_STEP * width * arrow.x, y: ARROW_STEP * height * arrow.y });
  }

  #watch(picture: DissolvePictureRef): Subscription {
    const show = this.#show;
    const highRes = new HighResImage(picture, () => show.items()[picture.index()]);
    const transform = new ZoomTransform(picture, highRes, (scale) => this.#scale.set(scale));
    const gestures = new Gestures({
      limits: () => transform.limits(),
      interrupt: () => transform.interrupt(),
      follow: (view) => transform.follow(view),
      settle: (view, speed) => transform.settle(view, speed),
      claim: () => show.claimGesture(),
      pinchedIn: () => this.pinchedIn.emit(),
    });
    const toBox = ({ clientX, clientY }: MouseEvent): Point => {
      const { left, top } = picture.element.getBoundingClientRect();
      const scale = scaleOf(picture.element);
      return { x: (clientX - left) / scale, y: (clientY - top) / scale };
    };
    this.#transform = transform;

    const watch = watchPointers(this.#host, gestures, toBox);
    const listeners = {
      keydown: (event: KeyboardEvent) => this.handleKey(event),
      wheel: (event: WheelEvent) => this.#onWheel(transform, event, toBox(event)),
    };
    watch.add(listen(this.#host, listeners, { capture: true, passive: false }));
    watch.add(markPagePinched(this.#host));
    watch.add(watchSize(this.#host).subscribe(() => transform.resize()));
    watch.add(() => {
      // A slide that is leaving keeps its zoom.
      if (!picture.signal.aborted && untracked(picture.state) !== 'leaving')
        transform.settle(FIT, 0, true);
      this.#transform = undefined;
      this.#host.removeAttribute('data-page-pinched');
      untracked(() => this.#scale.set(1));
      transform.detach();
    });
    return watch;
  }

  #onWheel(transform: ZoomTransform, event: WheelEvent, pointer: Point): void {
    if (!event.ctrlKey && transform.view.scale === 1) return;
    event.preventDefault();
    const unit = (event.deltaMode ? WHEEL_LINE : 1) / (event.ctrlKey ? 1 : scaleOf(this.#host));
    const down = unit * event.deltaY;
    if (!event.ctrlKey) return this.#pan(transform, { x: -unit * event.deltaX, y: -down }, true);
    const isPinch = !Number.isInteger(down) && Math.abs(down) < 30;
    const factor = 2 ** (-down / (isPinch ? PINCH_DOUBLING : WHEEL_DOUBLING));
    this.#zoom(transform, transform.view.scale * factor, pointer, isPinch);
  }

  #zoom(transform: ZoomTransform, scale: number, anchor?: Point, atOnce = false): void {
    const limits = transform.limits();
    const allowed = clamp(scale, 1, limits.maxScale);
    const view = scaleAbout(transform.view, allowed, anchor ?? centreOf(limits));
    transform.settle(clampToLimits(view, limits), 0, atOnce);
  }

  #pan(transform: ZoomTransform, by: Point, atOnce = false): void {
    const { scale, x, y } = transform.view;
    const view = { scale, x: x + by.x, y: y + by.y };
    transform.settle(clampToLimits(view, transform.limits()), 0, atOnce);
  }
}
