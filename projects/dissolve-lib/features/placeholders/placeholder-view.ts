import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  inject,
  signal,
  untracked,
  ViewEncapsulation,
} from '@angular/core';
import { DissolvePicture, DissolvePictureRef, type Slide } from 'dissolve-lib/core';
import { allLoaded, decodeImage } from 'dissolve-lib/engine/loading';
import { imagesIn, platform, urlOf } from 'dissolve-lib/util';

/** A thumbnail that is used as a placeholder is prepared for this size, which is plenty for a blur. */
const SMALL_BOX = { width: 88, height: 66 };

/** A tiny picture, blurred. A blur fades at its edges, so there is an unblurred copy below it. */
@Component({
  selector: 'dissolve-placeholder',
  imports: [DissolvePicture],
  template: `
    @if (tiny(); as tiny) {
      @if (picture.framing.fit() === 'blur' || picture.framing.fit() === 'auto') {
        <picture class="dissolve-dimmed" fit="cover" [dissolvePicture]="tiny"></picture>
      }
      @for (blurred of [false, true]; track blurred) {
        <picture
          [class.dissolve-blurred]="blurred"
          [dissolvePicture]="tiny"
          [fit]="picture.framing.objectFit()"
          [position]="picture.framing.objectPosition()"
        ></picture>
      }
    }
  `,
  styleUrl: './placeholder-view.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PlaceholderView {
  protected readonly picture = inject(DissolvePictureRef);
  protected readonly tiny = signal<Partial<Slide> | undefined>(undefined);

  constructor() {
    const { picture } = this;
    const host: HTMLElement = inject(ElementRef).nativeElement;
    const placeholder = computed(() => urlOf(picture.slide().placeholder));
    effect((onCleanup) => {
      const src = placeholder();
      const slide = untracked(picture.slide);
      const show = ({ src }: Slide): void =>
        this.tiny.set({
          src,
          crossOrigin: slide.crossOrigin,
          referrerPolicy: slide.referrerPolicy,
        });
      if (src) return show({ src });

      const thumbnail = { ...slide, src: slide.thumbnail, srcset: undefined, sources: undefined };
      const isMeasured = !picture.framing.prerendered && platform().loadsMedia;
      // A broken placeholder is not reported.
      const preparing = untracked(() =>
        picture
          .prepare(thumbnail, 'thumbnail', isMeasured ? SMALL_BOX : undefined)
          .subscribe({ next: show, error: () => undefined }),
      );
      onCleanup(() => preparing.unsubscribe());
    });
    afterRenderEffect(() => {
      if (!this.tiny()) return;
      allLoaded(imagesIn(host).map(decodeImage)).then((loaded) => loaded && picture.standInReady());
    });
  }
}
