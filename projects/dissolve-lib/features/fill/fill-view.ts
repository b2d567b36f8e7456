import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  type OnDestroy,
  type OnInit,
  untracked,
  ViewEncapsulation,
} from '@angular/core';
import { DissolvePicture, DissolvePictureRef, type Point, type Slide } from 'dissolve-lib/core';
import { MAX_AUTO_CROP } from 'dissolve-lib/engine/slides';
import { planContainMove } from './contain-move';

/**
 * A blurred, dimmed copy behind an uncropped picture. For an image it is a second `<img>`, which a
 * server can render and a browser paints once. For a clip it is the first frame on a tiny canvas.
 */
@Component({
  selector: 'dissolve-fill',
  imports: [DissolvePicture],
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
  host: { 'aria-hidden': 'true', '[hidden]': 'picture.framing.objectFit() === "cover"' },
})
export class FillView implements OnInit, OnDestroy {
  protected readonly picture =
    inject<DissolvePictureRef<Slide & { poster?: unknown }>>(DissolvePictureRef);
  protected readonly still = computed((): Partial<Slide> | undefined => {
    const slide = this.picture.slide();
    if (!this.picture.framing.content()) return { ...slide, alt: '' };
    return slide.poster ? { src: slide.poster } : undefined;
  });

  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  /** The aspect ratio that it was server-rendered with. Cropping it afterwards would be a jump. */
  #serverRatio: string | undefined;
  #copied = false;

  constructor() {
    const { picture } = this;
    const watch = (): void => picture.framing.watchCover((cover) => this.#choose(cover));
    picture.framing.aimMove('contain', planContainMove);
    if (untracked(picture.framing.content)) afterNextRender(watch);
    else picture.whenDecoded(watch);
  }

  ngOnInit(): void {
    this.picture.framing.setFraming({ filled: true });
  }

  ngOnDestroy(): void {
    this.picture.framing.setFraming({ filled: false });
    this.picture.framing.aimMove('contain', undefined);
  }

  #choose({ x, y }: Point): void {
    this.#copyFirstFrame();
    const ratio = (x / y).toFixed(1);
    this.#serverRatio ??= this.picture.framing.prerendered ? ratio : '';
    if (this.#serverRatio === ratio) return;
    this.#serverRatio = '';
    this.picture.framing.setFraming({ crop: x * y <= MAX_AUTO_CROP });
  }

  #copyFirstFrame(): void {
    const media = this.picture.framing.media()!;
    const context = this.#host.querySelector('canvas')?.getContext('2d');
    if (!context || this.#copied) return;
    context.drawImage(media, 0, 0, context.canvas.width, context.canvas.height);
    // A clip reports its size before it has a frame.
    this.#copied =
      !(media instanceof HTMLVideoElement) || media.readyState >= media.HAVE_CURRENT_DATA;
  }
}
