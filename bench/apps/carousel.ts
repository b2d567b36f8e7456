import { Component, inject, InjectionToken } from '@angular/core';
import { CrossDissolve, DISSOLVE_CAROUSEL, type DissolveOptions } from 'dissolve-lib';

export const SHOW = new InjectionToken<{ urls: string[]; options: DissolveOptions; bar: boolean }>(
  '',
);

@Component({
  selector: 'app-carousel',
  imports: [DISSOLVE_CAROUSEL],
  template: `
    <section [dissolveCarousel]="show" aria-label="Photographs">
      <div [dissolveTracks]="show">
        @for (item of show.tracks; track item.track) {
          <img [class]="item.klass" [src]="item.data" alt="" />
        }
      </div>
      @if (given.bar) {
        <div
          dissolveProgressBar
          style="position: fixed; inset: auto 0 0; height: 4px; background: #fff"
        ></div>
      }
    </section>
  `,
})
export class Carousel {
  readonly given = inject(SHOW);
  readonly show = new CrossDissolve(this.given.urls, this.given.options).animate();
}
