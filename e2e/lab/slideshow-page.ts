import { IMAGE_LOADER, NgOptimizedImage } from '@angular/common';
import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  Directive,
  inject,
  signal,
  viewChildren,
} from '@angular/core';
import {
  DissolveKiosk,
  DissolveSlide,
  DissolveSlideshow,
  DissolveThumbnails,
  DissolveZoom,
  KenBurns,
} from 'dissolve-lib';
import { Player } from './examples/player';
import { lab } from './lab';
import { Markup } from './markup';

@Directive({ selector: '[labLog]' })
class Log {
  constructor() {
    inject(DissolveSlideshow).events$.subscribe((event) =>
      lab.events.push({ ...event, time: performance.now() }),
    );
  }
}

/** Shows one slideshow for each set of inputs. `template` picks the markup of its slides. */
@Component({
  selector: 'lab-slideshow',
  imports: [
    DissolveKiosk,
    DissolveSlide,
    DissolveSlideshow,
    DissolveThumbnails,
    DissolveZoom,
    KenBurns,
    Log,
    Markup,
    NgOptimizedImage,
    Player,
  ],
  providers: [
    {
      provide: IMAGE_LOADER,
      useValue: ({ src, width }: any) => {
        if (lab.loader) return lab.loader({ src, width });
        if (!src.startsWith('/')) return `/ipx/w_${width}/${src}`;
        return width && src.endsWith('w=') ? src + width : src;
      },
    },
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button id="before">Before</button>
    @for (inputs of shows(); track $index) {
      <dissolve-slideshow
        #show
        labLog
        [kiosk]="inputs.kiosk"
        [zoomable]="inputs.zoomable"
        [trackBy]="inputs.trackBy"
        [style]="inputs.style"
        [slides]="inputs.slides"
        [index]="inputs.index"
        [paused]="inputs.paused"
        [effect]="inputs.effect"
        [autoplay]="inputs.autoplay"
        [interval]="inputs.interval"
        [transitionDuration]="inputs.transitionDuration"
        [easing]="inputs.easing"
        [order]="inputs.order"
        [kenBurns]="inputs.kenBurns"
        [controls]="inputs.controls"
        [indicators]="inputs.indicators"
        [pauseOnHover]="inputs.pauseOnHover"
        [aspectRatio]="inputs.aspectRatio"
        [fit]="inputs.fit"
        [priority]="inputs.priority"
        [loadTimeout]="inputs.loadTimeout"
        [label]="inputs.label"
      >
        @if (inputs.template) {
          <ng-template dissolveSlide let-item>
            @switch (inputs.template) {
              @case ('text') {
                <p class="text">{{ item }}</p>
              }
              @case ('links') {
                <a class="link" [href]="'#' + item" (click)="click($event, item)">{{ item }}</a>
                <input [attr.aria-label]="item" value="abc" />
              }
              @case ('tile') {
                <div class="tile" [class]="item.class" [style]="item.style">
                  @if (item.hasLogo) {
                    <img [src]="item.logo" alt="" />
                  }
                  {{ item.text }}
                </div>
              }
              @case ('markup') {
                <div [labMarkup]="item"></div>
              }
              @case ('player') {
                <app-player [src]="item" />
              }
              @case ('scroller') {
                <div class="scroller" tabindex="0">
                  <p class="text">{{ item }}</p>
                </div>
              }
              @case ('ngSrc') {
                <div class="box"><img kenBurns [ngSrc]="item" fill alt="" /></div>
              }
            }
          </ng-template>
        }
      </dissolve-slideshow>
      @if (inputs.thumbnails) {
        <dissolve-thumbnails [for]="show" />
      }
    }
    <button id="after">After</button>
    <div id="tail"></div>
  `,
  styles: `
    #before {
      position: absolute;
      top: -100vh;
    }
    #tail {
      height: 300vh;
    }
    .text {
      margin: 0;
      font: 200px / 1 monospace;
      white-space: pre;
    }
    .tile {
      height: 200px;
    }
    .scroller {
      overflow: auto;
    }
    .link {
      display: block;
      height: 200px;
    }
  `,
})
export class SlideshowPage {
  protected readonly shows = signal<any[]>([]);
  private readonly instances = viewChildren(DissolveSlideshow);

  private readonly zooms = viewChildren(DissolveZoom);

  constructor() {
    const app = inject(ApplicationRef);
    lab.zoom = () => this.zooms()[0];
    lab.clicks = [];
    lab.show = (index = 0) => this.instances()[index];
    lab.mount = (...shows: any[]) => {
      this.shows.set(shows);
      app.tick();
    };
    lab.set = (inputs: any) => lab.mount({ ...this.shows()[0], ...inputs });
  }

  protected click(event: Event, item: string) {
    event.preventDefault();
    lab.clicks.push(item);
  }
}
