import { ChangeDetectionStrategy, Component } from '@angular/core';
import { DissolveSlideshow, type Slide } from 'dissolve-lib';
import { picture } from '../pictures';

function slide(name: 'canyon' | 'night' | 'dawn'): Slide {
  const { src, alt, placeholder } = picture(name);
  const forPhones = { media: '(max-aspect-ratio: 3/4)', srcset: `pictures/${name}-phone.jpg` };
  return { src, alt, placeholder, sources: [forPhones] };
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
      --dissolve-content-align: end;
    }
    /* The shade gives a contrast of 5:1 even over pure white. */
    h1 {
      margin: 0;
      padding: 8rem 6vw 5rem;
      font-size: clamp(2.25rem, 5vw, 4.5rem);
      text-wrap: balance;
      color: #fff;
      background: linear-gradient(#0000, #0009 8rem);
    }
  `,
})
export class Hero {
  protected readonly slides = [slide('canyon'), slide('night'), slide('dawn')];
}
