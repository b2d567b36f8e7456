import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import {
  CrossDissolve,
  CssCarousel,
  DissolveSlide,
  DissolveSlideshow,
  DissolveThumbnails,
  KenBurns,
} from 'dissolve-lib';
import { lab } from './lab';

const RGB = ['ff0000', '00ff00', '0000ff'].map((colour) => `/test/${colour}.jpg`);

@Component({
  selector: 'lab-hero',
  imports: [DissolveSlideshow],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <dissolve-slideshow
      [slides]="slides"
      interval="2500"
      transitionDuration="400"
      kenBurns
      priority
      indicators
      (dissolveEnd)="events.push($event)"
    />
    <p>Below</p>
  `,
})
export class HeroPage {
  protected readonly slides = RGB;
  protected readonly events = lab.events;
}

@Component({
  selector: 'lab-deferred',
  imports: [DissolveSlideshow],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="box"></div>
    <div class="box"></div>
    @defer (hydrate on viewport) {
      <dissolve-slideshow
        [slides]="slides"
        interval="400"
        transitionDuration="400"
        (dissolveEnd)="events.push($event)"
      />
    }
  `,
})
export class DeferredPage {
  protected readonly slides = RGB;
  protected readonly events = lab.events;
}

/** Everything else that a server may be asked to render. */
@Component({
  selector: 'lab-mixed',
  imports: [DissolveSlide, DissolveSlideshow, KenBurns],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <dissolve-slideshow [slides]="['One', 'Two']" index="1" interval="300" effect="sequence">
      <ng-template dissolveSlide let-text>{{ text }}</ng-template>
    </dissolve-slideshow>
    <p id="track" [class]="cross.itemA.klass">{{ cross.itemA.data }}</p>
    <div class="box"><img id="alone" kenBurns src="/test/ffffff.jpg" alt="" /></div>
  `,
})
export class MixedPage {
  protected readonly cross = new CrossDissolve(['First', 'Second'], { interval: 300 }).animate();
}

@Component({
  selector: 'lab-carousel',
  imports: [CssCarousel],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <css-carousel
      [slides]="slides"
      [order]="data['order']"
      interval="600"
      transitionDuration="200"
    />
  `,
})
export class CarouselPage {
  protected readonly data = inject(ActivatedRoute).snapshot.data;
  protected readonly slides = Array.from({ length: this.data['count'] }, (_, index) => ({
    src: RGB[index % 3],
    caption: `Slide ${index + 1}`,
  }));
}

@Component({
  selector: 'lab-features',
  imports: [DissolveSlideshow, DissolveThumbnails],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <dissolve-slideshow
      #fill
      id="fill"
      [slides]="portraits"
      fit="auto"
      aspectRatio="4"
      paused
      controls="false"
    />
    <dissolve-slideshow
      id="video"
      [slides]="clips"
      aspectRatio="4"
      label="Clips"
      controls="false"
    />
    <dissolve-thumbnails [for]="fill" />
  `,
})
export class FeaturesPage {
  protected readonly portraits = RGB.map((url) => `${url}?size=200x400`);
  protected readonly clips = [{ src: '/test/green.mp4', poster: RGB[2] }];
}
