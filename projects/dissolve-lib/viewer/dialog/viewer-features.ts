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
import { allLoaded, decodeImage } from 'dissolve-lib/engine/loading';
import { isVideo } from 'dissolve-lib/engine/slides';
import { nextMicrotask, imagesIn, urlOf } from 'dissolve-lib/util';
import { imageIn } from './thumbnail';
import { SESSION } from './tokens';

/** A slide as the viewer shows it. Its caption is rendered outside the picture, which moves. */
export interface ViewedSlide extends Slide {
  readonly viewerCaption?: string;
  readonly controls?: boolean;
}

/** Shown until a picture has loaded: its thumbnail, or else a spinner. */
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
class PlaceholderView {
  protected readonly src = signal<string | undefined>(undefined);
  protected crossOrigin: string | null = null;

  constructor() {
    const picture = inject(DissolvePictureRef);
    const session = inject(SESSION);
    const host: HTMLElement = inject(ElementRef).nativeElement;
    const inPage = untracked(() => imageIn(session.originOf(picture.index())));
    const slide = untracked(picture.slide);
    const show = ({ src }: Slide): void => this.src.set(urlOf(src));

    this.crossOrigin = inPage ? inPage.crossOrigin : (slide.crossOrigin ?? null);
    if (inPage) show({ src: inPage.currentSrc });
    else if (slide.placeholder) show({ src: slide.placeholder });
    else if (slide.thumbnail) {
      const thumbnail = { ...slide, src: slide.thumbnail, srcset: undefined, sources: undefined };
      picture.prepare(thumbnail, 'thumbnail').subscribe({ next: show, error: () => undefined });
    }
    // A thumbnail that is in the page loads at once. Any other must not delay the slide change.
    afterNextRender(() =>
      (inPage ? allLoaded(imagesIn(host).map(decodeImage)) : nextMicrotask()).then(() =>
        picture.standInReady(),
      ),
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

/** Listed before the app's features, so that its placeholder wins over a blurred one. */
export const VIEWER_PLACEHOLDERS: DissolveFeature = {
  feature: 'viewer-stand-ins',
  standInFor: () => PlaceholderView,
  prepare: (slide, { use }) =>
    use === 'slide' ? { ...withoutSizes(slide), fit: 'contain', kenBurns: false } : undefined,
};

/** Listed after the app's features, so that it sees their captions. */
export const VIEWER_SLIDES: DissolveFeature = {
  feature: 'viewer',
  errorFor: () => ErrorView,
  prepare: (slide, { use }): ViewedSlide | undefined => {
    if (use !== 'slide') return undefined;
    const viewed: ViewedSlide = { ...slide, caption: undefined, viewerCaption: slide.caption };
    return isVideo(slide) ? { ...viewed, controls: true } : viewed;
  },
};

/** Its `sizes` describe its place in the page. Without them, a browser uses the window's width. */
function withoutSizes(slide: Slide): Slide {
  const sources = slide.sources?.map((source) => ({ ...source, sizes: undefined }));
  return { ...slide, sizes: undefined, sources };
}
