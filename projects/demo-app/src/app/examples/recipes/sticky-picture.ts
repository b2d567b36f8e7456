import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  type ElementRef,
  viewChildren,
} from '@angular/core';
import { CrossDissolve, DissolveTracks } from 'dissolve-lib';

const STAGES = [
  { src: 'pictures/forest.jpg', text: 'The path leaves the pines after an hour.' },
  { src: 'pictures/glacier.jpg', text: 'By noon there is only rock and ice.' },
  { src: 'pictures/canyon.jpg', text: 'The way down faces west, into the last of the sun.' },
];

@Component({
  selector: 'app-sticky-picture',
  imports: [DissolveTracks],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="pictures" [dissolveTracks]="show">
      @for (item of show.tracks; track item.track) {
        <img [class]="item.klass" [src]="item.data.src" alt="" />
      }
    </div>
    @for (one of show.items(); track $index) {
      <div #stage class="stage">
        <p>{{ one.text }}</p>
      </div>
    }
  `,
  styles: `
    :host {
      display: block;
    }
    .pictures {
      position: sticky;
      top: 0;
      height: 100lvh;
      margin-bottom: -100lvh;
    }
    img {
      width: 100%;
      height: 100%;
      object-fit: cover;
    }
    .stage {
      position: relative;
      display: grid;
      place-items: center;
      height: 100lvh;
    }
    p {
      margin: 1rem;
      padding: 1rem;
      font-size: 1.5rem;
      color: #fff;
      background: #000b;
    }
  `,
})
export class StickyPicture {
  protected readonly show = new CrossDissolve(STAGES, {
    autoplay: false,
    transitionDuration: 600,
  }).animate();
  private readonly stages = viewChildren<ElementRef<Element>>('stage');

  constructor() {
    afterRenderEffect((onCleanup) => {
      const stages = this.stages().map(({ nativeElement }) => nativeElement);
      const follow = (entries: IntersectionObserverEntry[]): void => {
        for (const { isIntersecting, target } of entries)
          if (isIntersecting) this.show.goTo(stages.indexOf(target));
      };
      // The stage that crosses the middle of the window is the current one.
      const observer = new IntersectionObserver(follow, { rootMargin: '-50% 0px' });
      for (const stage of stages) observer.observe(stage);
      onCleanup(() => observer.disconnect());
    });
  }
}
