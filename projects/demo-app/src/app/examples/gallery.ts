import { ChangeDetectionStrategy, Component } from '@angular/core';
import { DissolveSlideshow } from 'dissolve-lib';
import { PICTURES } from '../pictures';

@Component({
  selector: 'demo-gallery',
  imports: [DissolveSlideshow],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <dissolve-slideshow
      [slides]="pictures"
      label="Landscapes"
      effect="slide"
      transitionDuration="700"
      aspectRatio="4 / 3"
      indicators
    />
  `,
})
export class Gallery {
  protected readonly pictures = PICTURES;
}
