import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  inject,
  Injector,
  signal,
  viewChild,
} from '@angular/core';
import { ActivatedRoute, RouterLink } from '@angular/router';
import {
  DissolveGallery,
  DissolveGalleryItem,
  DissolveSlideshow,
  DissolveViewer,
} from 'dissolve-lib';
import { lab } from './lab';

const SERVED = ['ff0000', '00ff00'].map((colour) => ({
  src: `/test/${colour}.jpg`,
  thumbnail: `/test/${colour}.jpg?size=64x36`,
  alt: colour,
}));

/** A page of thumbnails under a fixed header. With `fromShow`, a slideshow opens the viewer. */
@Component({
  selector: 'lab-gallery',
  imports: [DissolveGallery, DissolveGalleryItem, DissolveSlideshow, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let it = inputs();
    <header>Header</header>
    <main>
      <h1>Gallery</h1>
      @if (it.fromShow) {
        <dissolve-slideshow
          #show
          [slides]="it.slides"
          interval="1000000"
          transitionDuration="100"
          controls="false"
        />
      }
      <div
        [dissolveGallery]="it.slides"
        [(viewing)]="viewing"
        [history]="it.history ?? true"
        [viewerButtons]="it.buttons ? buttons : null"
      >
        @for (slide of it.slides?.slice(0, it.listed); track slide.src) {
          <a [href]="slide.src" [dissolveGalleryItem]="$index" [style]="it.itemStyle">
            <img [src]="slide.thumbnail" [alt]="slide.alt ?? 'A picture'" [style]="it.style" />
          </a>
        }
      </div>
    </main>
    <ng-template #buttons let-index="index">
      <a routerLink="/client/empty">Away from {{ index }}</a>
    </ng-template>
  `,
  styles: `
    header {
      position: fixed;
      inset: 0 0 auto;
      text-align: right;
    }
    main {
      min-height: 300vh;
      padding: 40px;
    }
    h1 {
      height: 20px;
      margin: 0;
      font-size: 16px;
    }
    dissolve-slideshow {
      width: 200px;
    }
    div {
      display: flex;
      flex-wrap: wrap;
      gap: 20px;
    }
    img {
      display: block;
      width: 100px;
      height: 100px;
      object-fit: cover;
    }
  `,
})
export class GalleryPage {
  protected readonly inputs = signal<any>(
    inject(ActivatedRoute).snapshot.data['served'] ? { slides: SERVED } : {},
  );
  protected readonly viewing = (lab.viewing = signal<number | null>(null));
  private readonly show = viewChild(DissolveSlideshow);

  constructor() {
    const app = inject(ApplicationRef);
    const viewer = inject(DissolveViewer);
    const injector = inject(Injector);
    lab.show = this.show;
    lab.view = (options: object) => viewer.open(this.inputs().slides, { injector, ...options });
    lab.set = (changes: any) => {
      this.inputs.update((before) => ({ ...before, ...changes }));
      app.tick();
    };
  }
}
