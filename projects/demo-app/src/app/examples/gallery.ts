import { ChangeDetectionStrategy, Component } from '@angular/core';
import { DissolveSlideshow, DissolveThumbnails } from 'dissolve-lib';
import { picturesFrom } from '../pictures';

@Component({
  selector: 'demo-gallery',
  imports: [DissolveSlideshow, DissolveThumbnails],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <dissolve-slideshow
      #show
      [slides]="pictures"
      label="Landscapes"
      effect="slide"
      transitionDuration="700"
      aspectRatio="4 / 3"
      indicators
    />
    <dissolve-thumbnails [for]="show" />
  `,
})
export class Gallery {
  protected readonly pictures = picturesFrom('forest');
}
