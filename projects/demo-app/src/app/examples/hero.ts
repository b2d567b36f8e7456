import { ChangeDetectionStrategy, Component } from '@angular/core';
import { DissolveSlideshow, type Slide } from 'dissolve-lib';

function slide(name: string, alt: string): Slide {
  const forPhones = { media: '(max-aspect-ratio: 3/4)', srcset: `pictures/${name}-phone.jpg` };
  return { src: `pictures/${name}.jpg`, alt, sources: [forPhones] };
}

@Component({
  selector: 'demo-hero',
  imports: [DissolveSlideshow],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <dissolve-slideshow [slides]="slides" label="Mountains" kenBurns priority pauseOnHover="false">
      <h1>Moving before any script has run</h1>
    </dissolve-slideshow>
  `,
  styles: `
    dissolve-slideshow {
      height: calc(100svh - var(--bar));
    }
    h1 {
      max-width: 14ch;
      margin: 20vh 6vw 0;
      font-size: clamp(2.5rem, 6vw, 5rem);
      text-shadow: 0 2px 24px #0009;
    }
  `,
})
export class Hero {
  protected readonly slides = [
    slide('canyon', 'A low sun over red mountains'),
    slide('night', 'Stars over a dark valley'),
    slide('dawn', 'The sun rising over violet ridges'),
  ];
}
