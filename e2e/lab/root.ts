// The app that the browser tests drive. Pages under client/ are steered through `window.lab`;
// those under server/ are prerendered.
import {
  type ApplicationConfig,
  ApplicationRef,
  Component,
  inject,
  provideZoneChangeDetection,
  ViewEncapsulation,
} from '@angular/core';
import { provideClientHydration, withIncrementalHydration } from '@angular/platform-browser';
import { provideAnimations } from '@angular/platform-browser/animations';
import { provideRouter, Router, RouterOutlet, type Routes } from '@angular/router';
import * as motion from 'dissolve-lib/motion';
import { KenBurnsPage } from './ken-burns-page';
import { lab } from './lab';
import { FieldPage, LegacyPage } from './legacy-pages';
import { CarouselPage, DeferredPage, HeroPage, MixedPage } from './server-pages';
import { ServicesPage, TriggersPage } from './services-pages';
import { SlideshowPage } from './slideshow-page';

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
    Object.assign(lab, { motion, app, leave: () => router.navigateByUrl('client/empty') });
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

const routes: Routes = [
  { path: 'client/slideshow', component: SlideshowPage },
  { path: 'client/services', component: ServicesPage },
  { path: 'client/triggers', component: TriggersPage },
  { path: 'client/ken-burns', component: KenBurnsPage },
  { path: 'client/legacy', component: LegacyPage },
  { path: 'client/field', component: FieldPage },
  { path: 'client/empty', children: [] },
  { path: 'server/hero', component: HeroPage },
  { path: 'server/deferred', component: DeferredPage },
  { path: 'server/mixed', component: MixedPage },
  ...carousels,
];

export const config = (): ApplicationConfig => ({
  providers: [
    provideRouter(routes),
    provideClientHydration(withIncrementalHydration()),
    'Zone' in globalThis ? provideZoneChangeDetection() : [],
    globalThis.location?.pathname.endsWith('triggers') ? provideAnimations() : [],
  ],
});
