import { ChangeDetectionStrategy, Component } from '@angular/core';
import { CssCarousel } from 'dissolve-lib';
import { picturesFrom } from '../pictures';

@Component({
  selector: 'demo-carousel',
  imports: [CssCarousel],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<css-carousel [slides]="pictures" label="Landscapes" interval="2500" />`,
})
export class Carousel {
  protected readonly pictures = picturesFrom('glacier');
}
