import {
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  model,
} from '@angular/core';
import type { KenBurnsView, Point } from 'dissolve-lib';

export const MAX_ZOOM = 3;
const KEY_STEP = 0.02;

/** The outline of one view on the picture. It is dragged, or moved with the arrow keys. */
@Component({
  selector: 'demo-frame',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    '[style.left.%]': '100 * (view().x - size().x / 2)',
    '[style.top.%]': '100 * (view().y - size().y / 2)',
    '[style.width.%]': '100 * size().x',
    '[style.height.%]': '100 * size().y',
    // The smaller frame lies on top, so that either can be reached.
    '[style.z-index]': 'level()',
    '(pointerdown)': 'grab($event)',
    '(pointermove)': 'drag($event)',
  },
  template: `
    <button
      type="button"
      [attr.aria-label]="name() + ' frame: arrow keys move it'"
      (keydown)="nudge($event)"
    >
      {{ name() }}
    </button>
    <span class="corner"></span>
  `,
  styles: `
    :host {
      position: absolute;
      border: 3px solid;
      color: var(--frame-colour, #fff);
      box-shadow:
        0 0 0 1px #000,
        inset 0 0 0 1px #000;
      cursor: move;
      touch-action: none;
    }
    button {
      border-radius: 0 0 8px;
      color: inherit;
      background: #111;
      cursor: inherit;
    }
    .corner {
      position: absolute;
      right: 0;
      bottom: 0;
      width: 32px;
      height: 32px;
      background: linear-gradient(135deg, transparent 50%, currentColor 50%);
      cursor: nwse-resize;
    }
  `,
})
export class Frame {
  readonly name = input.required<string>();
  readonly view = model.required<KenBurnsView>();
  /** The share of the picture that is seen at a zoom of 1. */
  readonly whole = input.required<Point>();

  protected readonly size = computed(() => {
    const [{ x, y }, { zoom }] = [this.whole(), this.view()];
    return { x: x / zoom, y: y / zoom };
  });

  protected readonly level = computed(() => Math.round(100 * this.view().zoom));

  private readonly element: HTMLElement = inject(ElementRef).nativeElement;
  private grip: { event: PointerEvent; view: KenBurnsView; resizes: boolean } | undefined;

  protected grab(event: PointerEvent): void {
    this.grip = { event, view: this.view(), resizes: (event.target as Element).matches('.corner') };
    this.element.setPointerCapture(event.pointerId);
  }

  protected drag(event: PointerEvent): void {
    if (!this.grip || !this.element.hasPointerCapture(event.pointerId)) return;
    const { view, resizes, event: start } = this.grip;
    const picture = this.element.parentElement!.getBoundingClientRect();
    const dx = (event.clientX - start.clientX) / picture.width;
    const dy = (event.clientY - start.clientY) / picture.height;
    const width = Math.max(0.01, this.whole().x / view.zoom + 2 * dx);
    this.place(
      resizes
        ? { ...view, zoom: this.whole().x / width }
        : { ...view, x: view.x + dx, y: view.y + dy },
    );
  }

  protected nudge(event: KeyboardEvent): void {
    if (!event.key.startsWith('Arrow')) return;
    event.preventDefault();
    const step = (less: string, more: string): number =>
      KEY_STEP * (Number(event.key === more) - Number(event.key === less));
    const { x, y, zoom } = this.view();
    this.place({
      x: x + step('ArrowLeft', 'ArrowRight'),
      y: y + step('ArrowUp', 'ArrowDown'),
      zoom,
    });
  }

  private place(view: KenBurnsView): void {
    this.view.set(keepInside(view, this.whole()));
  }
}

/** Keeps a frame on the picture, and its numbers short enough to copy. */
export function keepInside(view: KenBurnsView, whole: Point): KenBurnsView {
  const between = (value: number, min: number, max: number): number =>
    +Math.max(min, Math.min(value, max)).toFixed(3);
  const zoom = between(view.zoom, 1, MAX_ZOOM);
  const centre = (axis: keyof Point): number =>
    between(view[axis], whole[axis] / zoom / 2, 1 - whole[axis] / zoom / 2);
  return { x: centre('x'), y: centre('y'), zoom };
}
