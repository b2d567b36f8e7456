import { NgOptimizedImage } from '@angular/common';
import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  Directive,
  inject,
  signal,
  viewChildren,
} from '@angular/core';
import { DissolveSlide, DissolveSlideshow, KenBurns } from 'dissolve-lib';
import { lab } from './lab';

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
  imports: [DissolveSlide, DissolveSlideshow, KenBurns, Log, NgOptimizedImage],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button id="before">Before</button>
    @for (inputs of shows(); track $index) {
      <dissolve-slideshow
        labLog
        [style]="inputs.style"
        [slides]="inputs.slides"
        [index]="inputs.index"
        [paused]="inputs.paused"
        [effect]="inputs.effect"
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
              @case ('ngSrc') {
                <div class="box"><img kenBurns [ngSrc]="item" fill alt="" /></div>
              }
            }
          </ng-template>
        }
      </dissolve-slideshow>
    }
    <button id="after">After</button>
    <div id="tail"></div>
  `,
  styles: `
    #before {
      position: absolute;
      top: 0;
      left: -100vw;
    }
    #tail {
      height: 300vh;
    }
    .text {
      margin: 0;
      font: 200px / 1 monospace;
      white-space: pre;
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

  constructor() {
    const app = inject(ApplicationRef);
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
