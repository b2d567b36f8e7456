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
    <div class="columns"><demo-carousel /><demo-source name="carousel.ts" /></div>
  </div>`,
})
export default class CarouselPage {}
