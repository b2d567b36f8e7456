// The app that the browser tests drive. Pages under client/ are steered through `window.lab`;
// those under server/ are prerendered.
import { OverlayContainer } from '@angular/cdk/overlay';
import {
  afterEveryRender,
  type ApplicationConfig,
  ApplicationRef,
  Component,
  inject,
  provideZoneChangeDetection,
  ViewEncapsulation,
} from '@angular/core';
import {
  DomSanitizer,
  provideClientHydration,
  withIncrementalHydration,
} from '@angular/platform-browser';
import { provideAnimations } from '@angular/platform-browser/animations';
import {
  provideRouter,
  Router,
  RouteReuseStrategy,
  RouterOutlet,
  type Routes,
  withExperimentalPlatformNavigation,
  withHashLocation,
  withInMemoryScrolling,
  withRouterConfig,
} from '@angular/router';
import {
  blurDissolve,
  findFocus,
  provideDissolve,
  wipe,
  withBlurredFill,
  withFocusFinder,
  withVideo,
  zoomDissolve,
} from 'dissolve-lib';
import * as motion from 'dissolve-lib/motion';
import { OwnCarouselPage, ServedCarouselPage } from './carousel-page';
import { ViewerAwareOverlays } from './examples/overlays';
import { FEATURE_ROUTES } from './feature-routes';
import { KenBurnsPage } from './ken-burns-page';
import { lab } from './lab';
import { FieldPage, LegacyPage } from './legacy-pages';
import { KeepPages } from './reuse';
import { SettingPage } from './setting-page';
import { ServedSwapPage, SwapPage } from './swap-page';
import { CarouselPage, DeferredPage, FeaturesPage, HeroPage, MixedPage } from './server-pages';
import { ServicesPage, TriggersPage } from './services-pages';
import { SlideshowPage } from './slideshow-page';
import { ServedTracksPage, TracksPage } from './tracks-page';

@Component({
  selector: 'lab-root',
  imports: [RouterOutlet],
  template: '<router-outlet />',
  styleUrl: './lab.css',
  encapsulation: ViewEncapsulation.None,
})
export class Root {
  constructor() {
    const [app, router] = [inject(ApplicationRef), inject(Router)];
    Object.assign(lab, { motion, app, router, leave: () => router.navigateByUrl('client/empty') });
    const sanitizer = inject(DomSanitizer);
    lab.go = (url: string) => router.navigateByUrl(url);
    lab.safe = (url: string) => sanitizer.bypassSecurityTrustUrl(url);
    Object.assign(lab, { findFocus, presets: { blurDissolve, wipe, zoomDissolve } });
    lab.renders = 0;
    afterEveryRender(() => lab.renders++);
    app.whenStable().then(() => (lab.stable = true));
  }
}

const carousels = [1, 2, 5, 12].flatMap((count) =>
  ['bounce', 'loop'].map((order) => ({
    path: `server/carousel-${count}-${order}`,
    component: CarouselPage,
    data: { count, order },
  })),
);

const features = provideDissolve(withVideo(), withBlurredFill());
const finder = withFocusFinder((img, slide) => (lab.finder ?? findFocus)(img, slide));

const routes: Routes = [
  { path: 'client/slideshow-plus', component: SlideshowPage, providers: features },
  { path: 'client/slideshow-focus', component: SlideshowPage, providers: provideDissolve(finder) },
  {
    path: 'client/slideshow-kept',
    component: SlideshowPage,
    providers: features,
    data: { kept: true },
  },
  { path: 'client/setting', component: SettingPage },
  { path: 'client/swap', component: SwapPage },
  { path: 'server/swap', component: ServedSwapPage },
  { path: 'server/features', component: FeaturesPage, providers: features },
  { path: 'client/slideshow', component: SlideshowPage },
  { path: 'client/slideshow-twin', component: OwnCarouselPage },
  { path: 'server/hero-twin', component: ServedCarouselPage, data: { count: 3 } },
  {
    path: 'server/bound-index',
    component: ServedCarouselPage,
    data: { index: 3, options: { interval: 1e6 } },
  },
  {
    path: 'server/start-index',
    component: ServedCarouselPage,
    data: { options: { startIndex: 3, interval: 1e6 } },
  },
  { path: 'client/services', component: ServicesPage },
  { path: 'client/tracks', component: TracksPage },
  { path: 'server/tracks', component: ServedTracksPage },
  { path: 'server/tracks-from-2', component: ServedTracksPage, data: { start: 2, interval: 1e6 } },
  { path: 'client/triggers', component: TriggersPage },
  { path: 'client/ken-burns', component: KenBurnsPage },
  { path: 'client/legacy', component: LegacyPage },
  { path: 'client/field', component: FieldPage },
  { path: 'client/empty', children: [] },
  { path: 'server/hero', component: HeroPage },
  { path: 'server/deferred', component: DeferredPage },
  { path: 'server/mixed', component: MixedPage },
  ...carousels,
  ...FEATURE_ROUTES,
];

/** The router at its most eager, for the viewer's tests. */
const eager = globalThis.location?.pathname.endsWith('gallery')
  ? [
      withInMemoryScrolling({ scrollPositionRestoration: 'top' }),
      withRouterConfig({ onSameUrlNavigation: 'reload' }),
    ]
  : [];

const search = globalThis.location?.search ?? '';
const history = [
  ...(search.includes('hash-routing') ? [withHashLocation()] : []),
  ...(search.includes('platform-navigation') ? [withExperimentalPlatformNavigation()] : []),
];

export const config = (): ApplicationConfig => ({
  providers: [
    provideRouter(routes, ...eager, ...history),
    { provide: OverlayContainer, useClass: ViewerAwareOverlays },
    { provide: RouteReuseStrategy, useFactory: () => new KeepPages() },
    provideClientHydration(withIncrementalHydration()),
    'Zone' in globalThis ? provideZoneChangeDetection() : [],
    globalThis.location?.pathname.endsWith('triggers') ? provideAnimations() : [],
  ],
});
