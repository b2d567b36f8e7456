import {
  afterNextRender,
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  type OnDestroy,
  untracked,
  ViewEncapsulation,
} from '@angular/core';
import { Picture } from '../../core/picture';
import type { Slide } from '../../core/slide';
import { DissolveSlideRef } from '../../core/slide-ref';
import type { Cover } from '../../private/camera/geometry';
import { watchCover } from '../../slideshow/box-shape';
import { whenDecoded } from '../../slideshow/feature-waits';
import type { SlideLayer } from '../../slideshow/slide-layer';
import { planWholeMove } from './whole-move';

/** With `fit="auto"`, a picture may be this many times as long as its box: a third is cropped. */
const LONGEST_COVER = 1.501;

/**
 * A blurred, dimmed copy behind a whole picture. The copy of a still is a second `<img>`, which a
 * server can render and a browser paints once. That of a clip is its first frame on a tiny canvas.
 */
@Component({
  selector: 'dissolve-fill',
  imports: [Picture],
  template: `
    @if (still(); as still) {
      <picture fit="cover" [dissolvePicture]="still"></picture>
    } @else {
      <canvas width="32" height="32"></canvas>
    }
  `,
  styleUrl: './fill-view.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { 'aria-hidden': 'true', '[hidden]': 'slide.picture.objectFit() === "cover"' },
})
export class FillView implements OnDestroy {
  protected readonly slide = inject(DissolveSlideRef) as SlideLayer;
  protected readonly still = computed((): Partial<Slide> | undefined => {
    const slide: Partial<Slide> & { poster?: unknown } = this.slide.slide();
    if (this.slide.kind() === 'picture') return { ...slide, alt: '' };
    return slide.poster ? { src: slide.poster } : undefined;
  });

  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  /** The shape in which a server's HTML has shown it. Cropping it there would be a jump. */
  #servedIn: string | undefined;

  constructor() {
    const { slide } = this;
    const watch = (): void => watchCover(slide, (cover) => this.#choose(cover));
    slide.picture.backed = true;
    slide.picture.plans.contain = planWholeMove;

    if (slide.kind() === 'picture') whenDecoded(slide, watch);
    else afterNextRender(() => this.#copyFirstFrame(watch));
    afterRenderEffect(() => {
      slide.picture.objectFit();
      untracked(() => slide.state() !== 'cued' && slide.picture.film());
    });
  }

  ngOnDestroy(): void {
    this.slide.picture.backed = false;
    this.slide.picture.plans.contain = undefined;
  }

  #choose({ x, y }: Cover): void {
    const shape = (x / y).toFixed(1);
    if (this.slide.prerendered && (this.#servedIn ??= shape) === shape) return;
    this.#servedIn = '';
    this.slide.picture.croppable.set(x * y <= LONGEST_COVER);
  }

  #copyFirstFrame(watch: () => void): void {
    const video = this.slide.element.querySelector('video')!;
    watch();
    video.addEventListener('loadeddata', () => {
      const context = this.#host.querySelector('canvas')?.getContext('2d');
      if (!context) return;
      // The first pass leaves no thin rim for the second to blur.
      context.drawImage(video, 0, 0, 32, 32);
      context.filter = 'blur(2px)';
      context.drawImage(context.canvas, 0, 0);
    });
  }
}
