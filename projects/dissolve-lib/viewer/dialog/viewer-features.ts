import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  signal,
  untracked,
} from '@angular/core';
import {
  DISSOLVE_LABELS,
  type DissolveFeature,
  DissolvePictureRef,
  type Slide,
} from 'dissolve-lib/core';
import { isVideo } from 'dissolve-lib/engine/slides';
import { decodePictures, nextMicrotask, urlOf } from 'dissolve-lib/util';
import { pictureIn } from './thumbnail';
import { SESSION } from './tokens';

/** A slide as the viewer shows it. Its caption stands outside the picture, which moves. */
export interface ViewedSlide extends Slide {
  readonly viewerCaption?: string;
  readonly controls?: boolean;
}

/** What is seen until a picture has come: its thumbnail, or else a sign that it is on its way. */
@Component({
  selector: 'dissolve-viewer-stand-in',
  template: `
    @if (src(); as src) {
      <img alt="" decoding="sync" [attr.crossorigin]="crossOrigin" [attr.src]="src" />
    }
    <span class="dissolve-spinner dissolve-viewer-spinner"></span>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class StandInView {
  protected readonly src = signal<string | undefined>(undefined);
  protected crossOrigin: string | null = null;

  constructor() {
    const picture = inject(DissolvePictureRef);
    const session = inject(SESSION);
    const host: HTMLElement = inject(ElementRef).nativeElement;
    const inPage = untracked(() => pictureIn(session.originOf(picture.index())));
    const slide = untracked(picture.slide);
    const show = ({ src }: Slide): void => this.src.set(urlOf(src));

    this.crossOrigin = inPage ? inPage.crossOrigin : (slide.crossOrigin ?? null);
    if (inPage) show({ src: inPage.currentSrc });
    else if (slide.placeholder) show({ src: slide.placeholder });
    else if (slide.thumbnail) {
      const thumbnail = { ...slide, src: slide.thumbnail, srcset: undefined, sources: undefined };
      picture.prepare(thumbnail, 'thumbnail').subscribe({ next: show, error: () => undefined });
    }
    // What is in the page is there in a moment. Anything else must not keep a page turn waiting.
    afterNextRender(() =>
      (inPage ? decodePictures(host) : nextMicrotask()).then(() => picture.standInReady()),
    );
  }
}

@Component({
  selector: 'dissolve-viewer-error',
  template: `<p role="alert">{{ labels.broken ?? 'This picture could not be loaded.' }}</p>`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class ErrorView {
  protected readonly labels = inject(DISSOLVE_LABELS);
}

/** Goes ahead of the app's features, so that its stand-in wins over a blurred placeholder. */
export const STAND_INS: DissolveFeature = {
  feature: 'viewer-stand-ins',
  standInFor: () => StandInView,
  prepare: (slide, { use }) =>
    use === 'slide' ? { ...withoutSizes(slide), fit: 'contain', kenBurns: false } : undefined,
};

/** Comes after the app's features, and so sees their captions. */
export const WHOLE_PICTURES: DissolveFeature = {
  feature: 'viewer',
  errorFor: () => ErrorView,
  prepare: (slide, { use }): ViewedSlide | undefined => {
    if (use !== 'slide') return undefined;
    const viewed: ViewedSlide = { ...slide, caption: undefined, viewerCaption: slide.caption };
    return isVideo(slide) ? { ...viewed, controls: true } : viewed;
  },
};

/** Its `sizes` are for its place in the page. Without them, a browser goes by the window. */
function withoutSizes(slide: Slide): Slide {
  const sources = slide.sources?.map((source) => ({ ...source, sizes: undefined }));
  return { ...slide, sizes: undefined, sources };
}
