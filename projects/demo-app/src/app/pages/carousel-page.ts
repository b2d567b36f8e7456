import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Carousel } from '../examples/carousel';
import { Source } from '../source/source';

@Component({
  selector: 'demo-carousel-page',
  imports: [Carousel, Source],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<div class="page">
    <h1>CSS carousel</h1>
    <p class="lead">
      It moves by CSS alone. Switch JavaScript off: it still plays, and can still be paused.
    </p>
    <demo-carousel />
    <demo-source name="carousel.ts" />
  </div>`,
  styles: `
    demo-carousel {
      display: block;
      margin-block: 1.5rem;
    }
    @media (width >= 60rem) {
      demo-carousel {
        --dissolve-aspect-ratio: 21 / 9;
      }
    }
  `,
})
export default class CarouselPage {}
