import { ChangeDetectionStrategy, Component } from '@angular/core';
import { DissolveSlideshow, DissolveZoom } from 'dissolve-lib';
import { picturesFrom } from '../pictures';

@Component({
  selector: 'demo-close-up',
  imports: [DissolveSlideshow, DissolveZoom],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<dissolve-slideshow [slides]="pictures" label="Close-ups" zoomable paused />`,
})
export class CloseUp {
  protected readonly pictures = picturesFrom('forest');
}
