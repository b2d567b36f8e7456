import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';
import { RouterLink } from '@angular/router';
import { HotelHero } from '../examples/recipes/hotel-hero';
import { RoomGallery } from '../examples/recipes/room-gallery';
import { StickyPicture } from '../examples/recipes/sticky-picture';
import { Stories } from '../examples/recipes/stories';
import { Tabs } from '../examples/recipes/tabs';
import { Source } from '../source/source';

@Component({
  selector: 'demo-recipes-page',
  imports: [HotelHero, RoomGallery, RouterLink, Source, StickyPicture, Stories, Tabs],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <app-hotel-hero />
    <div class="page">
      <h1>Carousels in your own markup</h1>
      <p class="lead">
        Each is a service with <a routerLink="/manual/carousel">the carousel directives</a>, which
        bring the behaviour and no look. Try the arrow keys, and drag a picture sideways.
      </p>
      <demo-source name="hotel-hero.ts" />

      <h2>Stories</h2>
      <div class="columns">
        <div>
          <p class="lead">Tap left or right, and hold to pause. They close after the last.</p>
          <app-stories />
        </div>
        <demo-source name="stories.ts" />
      </div>

      <h2>Tabs that advance by themselves, in Tailwind</h2>
      <div class="columns">
        <app-tabs />
        <demo-source name="tabs.ts" />
      </div>

      <h2>A gallery with its index in the address</h2>
      <div class="columns">
        <app-room-gallery />
        <demo-source name="room-gallery.ts" />
      </div>

      <h2>A picture that changes as text scrolls past</h2>
      <div class="columns">
        <app-sticky-picture />
        <demo-source name="sticky-picture.ts" />
      </div>
    </div>
  `,
  // Written by scripts/tailwind-for-site.mjs. It has to reach into the tabs.
  styleUrl: '../../../../../.cache/site/tailwind.css',
  styles: 'demo-recipes-page demo-source pre { max-height: 28rem }',
  encapsulation: ViewEncapsulation.None,
})
export default class RecipesPage {}
