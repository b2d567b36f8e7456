import { ChangeDetectionStrategy, Component } from '@angular/core';
import { DissolveSlideshow, provideDissolve, withVideo } from 'dissolve-lib';

@Component({
  selector: 'demo-mixed-show',
  imports: [DissolveSlideshow],
  providers: [provideDissolve(withVideo())],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<dissolve-slideshow
    [slides]="slides"
    label="A night out"
    interval="2500"
    indicators
  />`,
})
export class MixedShow {
  protected readonly slides = [
    { src: 'pictures/canyon.jpg', alt: 'A low sun', caption: 'A picture rests for the interval' },
    {
      src: 'pictures/aurora.mp4',
      poster: 'pictures/aurora.jpg',
      alt: 'Northern lights',
      caption: 'A clip plays to its end',
    },
    { src: 'pictures/dawn.jpg', alt: 'Sunrise', caption: 'It moved through both fades' },
  ];
}
