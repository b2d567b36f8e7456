// Pages whose features are named by the test, as in ?with=placeholders,fill.
import { IMAGE_LOADER, type ImageLoaderConfig, NgOptimizedImage } from '@angular/common';
import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ActivatedRoute, type Routes } from '@angular/router';
import {
  DissolveImage,
  DissolveSlideshow,
  DissolveThumbnails,
  findFocus,
  provideDissolve,
  withBlurredFill,
  withDownscaling,
  withFocusFinder,
  withImageLoader,
  withPlaceholders,
  withVideo,
} from 'dissolve-lib';
import { withNotices } from './examples/notice';
import { withToken } from './examples/token';
import { withWatermark } from './examples/watermark';
import { DeferredGalleryPage, GalleryPage } from './gallery-page';
import { BranchesPage, ImagePage } from './image-page';
import { lab } from './lab';
import { SlideshowPage } from './slideshow-page';

const FEATURES: any = {
  video: withVideo,
  fill: withBlurredFill,
  focus: () => withFocusFinder((img, slide) => (lab.finder ?? findFocus)(img, slide)),
  placeholders: withPlaceholders,
  loader: withImageLoader,
  downscaling: withDownscaling,
  token: withToken,
  watermark: withWatermark,
  notices: withNotices,
  own: () => ({
    feature: 'own',
    prepare: (slide: any, context: any) => lab.prepare?.(slide, context),
  }),
};

const query = new URLSearchParams(globalThis.location?.search);
const named = (query.get('with')?.split(',') ?? []).map((name) => FEATURES[name]());
const http = provideHttpClient(
  withInterceptors([
    (request, next) => next(request.clone({ setHeaders: { authorization: 'lab' } })),
  ]),
);
const labels = query.has('german')
  ? {
      viewer: 'Bilder',
      close: 'Schließen',
      zoomIn: 'Größer',
      zoomOut: 'Kleiner',
      broken: 'Kaputt',
      counter: (n: number) => `Nr. ${n}`,
    }
  : {};
const providers = [provideDissolve({ labels }, ...named), http];

const tiny = (colour: string) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="16" height="9"><path d="M0 0h16v9H0z" fill="${colour}"/></svg>`)}`;

@Component({
  selector: 'lab-first',
  imports: [DissolveSlideshow, DissolveThumbnails],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <dissolve-slideshow #show [slides]="slides" paused controls="false" priority />
    <dissolve-thumbnails [for]="show" />
  `,
})
class FirstPage {
  protected readonly slides = inject(ActivatedRoute).snapshot.data['slides'];
}

@Component({
  selector: 'lab-moves',
  imports: [DissolveSlideshow],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <dissolve-slideshow id="pan" [slides]="['/test/white.jpg?size=1280x360']" [kenBurns]="pan" />
    <dissolve-slideshow id="fill" [slides]="['/test/white.jpg?size=200x400']" fit="blur" kenBurns />
  `,
})
class MovesPage {
  protected readonly pan = {
    from: { x: 0.25, y: 0.25, zoom: 2 },
    to: { x: 0.75, y: 0.75, zoom: 2 },
    repeat: true,
  };
}

/** What the benchmark puts beside it. */
@Component({
  selector: 'lab-plain',
  imports: [NgOptimizedImage],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (optimised) {
      <img
        ngSrc="00ff00-3000x2000.jpg"
        width="1600"
        height="900"
        sizes="100vw"
        priority
        placeholder
        alt=""
      />
    } @else {
      <img src="/test/00ff00.jpg" fetchpriority="high" alt="" />
    }
  `,
  styles: 'img { width: 100%; height: auto; aspect-ratio: 16 / 9; object-fit: cover }',
})
class PlainPage {
  protected readonly optimised = inject(ActivatedRoute).snapshot.data['optimised'];
}

@Component({
  selector: 'lab-avatar',
  imports: [DissolveImage],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <dissolve-image src="00ff00-3000x2000.jpg" width="48" height="48" alt="" />
    <dissolve-image class="wide" src="0000ff-3000x2000.jpg" width="48" height="24" alt="" />
  `,
  styles: '.wide { width: 100% }',
})
class AvatarPage {}

const ipx = {
  provide: IMAGE_LOADER,
  useValue: ({ src, width }: ImageLoaderConfig) => `/ipx/w_${width ?? 3000}/${src}`,
};

const served = (path: string, slides: unknown[], providers: any[] = []) => ({
  path: `server/${path}`,
  component: FirstPage,
  data: { slides },
  providers,
});

export const FEATURE_ROUTES: Routes = [
  { path: 'client/slideshow-with', component: SlideshowPage, providers },
  {
    path: 'client/gallery',
    component: GalleryPage,
    providers,
    canActivate: [() => ++lab.guards > 0],
    runGuardsAndResolvers: 'always',
  },
  { path: 'server/gallery', component: GalleryPage, data: { served: true } },
  { path: 'server/deferred-gallery', component: DeferredGalleryPage },
  { path: 'server/moves', component: MovesPage, providers: provideDissolve(withBlurredFill()) },
  { path: 'client/image', component: ImagePage, providers },
  { path: 'server/branches', component: BranchesPage },
  {
    path: 'server/avatar',
    component: AvatarPage,
    providers: [provideDissolve(withImageLoader()), ipx],
  },
  { path: 'server/plain', component: PlainPage },
  { path: 'server/ng-image', component: PlainPage, data: { optimised: true }, providers: [ipx] },
  served('alone', ['/test/00ff00.jpg']),
  served('first', ['/test/00ff00.jpg', '/test/0000ff.jpg']),
  served(
    'placeholder',
    [{ src: '/test/00ff00.jpg', placeholder: tiny('red') }],
    provideDissolve(withPlaceholders()),
  ),
  served(
    'token',
    [{ src: '/test/00ff00.jpg?token', placeholder: tiny('red') }],
    [provideDissolve(withToken(), withPlaceholders()), http],
  ),
  served(
    'loader',
    ['00ff00-3000x2000.jpg'],
    [provideDissolve(withImageLoader(), withPlaceholders(), withDownscaling()), ipx],
  ),
];
