import { CdkMenuModule } from '@angular/cdk/menu';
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
import { DissolveSlideshow, DissolveZoom } from 'dissolve-lib';
import { DissolveGallery, DissolveGalleryItem, DissolveViewer } from 'dissolve-lib/viewer';
import { lab } from './lab';

const SERVED = ['ff0000', '00ff00'].map((colour) => ({
  src: `/test/${colour}.jpg`,
  thumbnail: `/test/${colour}.jpg?size=64x36`,
  alt: colour,
}));

/** A page of thumbnails under a fixed header. With `fromShow`, a slideshow opens the viewer. */
@Component({
  selector: 'lab-gallery',
  imports: [
    CdkMenuModule,
    DissolveGallery,
    DissolveGalleryItem,
    DissolveSlideshow,
    DissolveZoom,
    RouterLink,
  ],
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
          [zoomable]="it.zoomable"
        />
      }
      <div
        [dissolveGallery]="it.slides"
        [(viewing)]="viewing"
        [history]="it.history ?? true"
        [viewerButtons]="it.buttons === 'many' ? many : it.buttons ? buttons : null"
        (viewerError)="events.push($event)"
      >
        @if (it.asButton) {
          <button dissolveGalleryItem="0">Open</button>
        }
        @for (slide of it.slides?.slice(0, it.listed); track slide.src) {
          <a [href]="slide.src" [dissolveGalleryItem]="$index" [style]="it.itemStyle">
            <img [src]="slide.thumbnail" [alt]="slide.alt ?? 'A picture'" [style]="it.style" />
          </a>
        }
      </div>
    </main>
    <ng-template #many let-photo>
      <a [href]="photo.src" download>Save</a>
      <button popovertarget="more">Share this picture</button>
      <div id="more" popover><button>Copy its address</button></div>
      <button [cdkMenuTriggerFor]="menu">Add to an album</button>
      <input type="file" hidden />
    </ng-template>
    <ng-template #menu>
      <div cdkMenu>
        <button cdkMenuItem (cdkMenuItemTriggered)="events.push('added')">Holidays</button>
      </div>
    </ng-template>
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
    main > div {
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
  protected readonly events = lab.events;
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

@Component({
  selector: 'lab-deferred-gallery',
  imports: [DissolveGallery, DissolveGalleryItem],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @defer (hydrate on interaction) {
      <div [dissolveGallery]="slides"><button dissolveGalleryItem="1">Whole</button></div>
    }
  `,
})
export class DeferredGalleryPage {
  protected readonly slides = SERVED;
}
