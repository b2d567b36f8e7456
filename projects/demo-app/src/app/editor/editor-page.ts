import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  signal,
  type WritableSignal,
} from '@angular/core';
import { KenBurns, type KenBurnsOptions, type KenBurnsView, type Point } from 'dissolve-lib';
import { adoptFields } from '../adopt-fields';
import { Source } from '../source/source';
import { Frame, keepInside, MAX_ZOOM } from './frame';

const BOX_SHAPE = 16 / 9;
const SUBJECTS = [
  { name: 'Landscape', src: 'pictures/dawn.jpg', shape: 16 / 9 },
  { name: 'Portrait', src: 'pictures/moonrise.jpg', shape: 2 / 3 },
];

@Component({
  selector: 'demo-editor-page',
  imports: [Frame, KenBurns, Source],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page' },
  templateUrl: './editor-page.html',
  styleUrl: './editor-page.css',
})
export default class EditorPage {
  /** Each picture has frames of its own, since they have to fit its shape. */
  protected readonly subjects = SUBJECTS.map((subject) => {
    const { shape } = subject;
    const whole = { x: Math.min(1, BOX_SHAPE / shape), y: Math.min(1, shape / BOX_SHAPE) };
    const from = signal(keepInside({ x: 0.35, y: 0.7, zoom: 1.5 }, whole));
    const to = signal(keepInside({ x: 0.68, y: 0.3, zoom: 2.2 }, whole));
    return { ...subject, whole, from, to };
  });
  protected readonly maxZoom = MAX_ZOOM;
  protected readonly subject = signal(this.subjects[0]);
  protected readonly mode = signal('focus');
  protected readonly focus = signal<Point>({ x: 0.68, y: 0.4 });
  protected readonly zoom = signal(1.5);
  protected readonly duration = signal(5000);
  protected readonly paused = signal(false);
  protected readonly reducedMotion = signal(false);

  protected readonly options = computed((): KenBurnsOptions => ({
    ...(this.mode() === 'focus'
      ? { focus: this.focus(), zoom: this.zoom() }
      : { from: this.subject().from(), to: this.subject().to() }),
    duration: this.duration(),
    repeat: true,
  }));

  protected readonly code = computed(() => {
    const lines = Object.entries(this.options()).map(([name, value]) => {
      const literal = JSON.stringify(value)
        .replace(/"/g, '')
        .replace(/[{:,]/g, '$& ')
        .replace('}', ' }');
      return `      ${name}: ${literal},\n`;
    });
    const img = `  <img\n    src="${this.subject().src}"\n    alt=""\n    [kenBurns]="{\n${lines.join('')}    }"\n  />`;
    return `<!-- Import KenBurns. -->\n<div style="aspect-ratio: 16 / 9; overflow: hidden">\n${img}\n</div>`;
  });

  constructor() {
    adoptFields();
    afterNextRender(() =>
      this.reducedMotion.set(matchMedia('(prefers-reduced-motion: reduce)').matches),
    );
  }

  protected aim({ offsetX, offsetY }: MouseEvent, picture: HTMLElement): void {
    const share = (offset: number, size: number): number =>
      +Math.max(0, Math.min(offset / size, 1)).toFixed(2);
    this.focus.set({
      x: share(offsetX, picture.offsetWidth),
      y: share(offsetY, picture.offsetHeight),
    });
  }

  protected setZoom(view: WritableSignal<KenBurnsView>, zoom: number): void {
    view.set(keepInside({ ...view(), zoom }, this.subject().whole));
  }

  protected toggle(move: KenBurns): void {
    this.paused.update((paused) => !paused);
    if (this.paused()) move.pause();
    else move.play();
  }
}
