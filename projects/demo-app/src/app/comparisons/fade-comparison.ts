import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { type CustomEffect, DissolveSlideshow } from 'dissolve-lib';
import { picture, withoutCaptions } from '../pictures';

/** What most slideshows do. */
const BOTH_FADE: CustomEffect = {
  enter: [{ opacity: 0 }, { opacity: 1 }],
  leave: [{ opacity: 1 }, { opacity: 0 }],
};

@Component({
  selector: 'demo-fade-comparison',
  imports: [DissolveSlideshow],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="pair">
      <figure>
        <dissolve-slideshow
          label="An ordinary fade"
          [slides]="slides"
          [effect]="bothFade"
          [index]="index()"
          transitionDuration="2000"
          controls="false"
          paused
        />
        <figcaption>An ordinary fade</figcaption>
      </figure>
      <figure>
        <dissolve-slideshow
          label="A cross dissolve"
          [slides]="slides"
          [(index)]="index"
          [(paused)]="paused"
          interval="800"
          transitionDuration="2000"
          controls="false"
          pauseOnHover="false"
        />
        <figcaption>dissolve-lib</figcaption>
      </figure>
    </div>
    <div class="actions">
      <button type="button" (click)="paused.set(!paused())">
        {{ paused() ? 'Play' : 'Pause' }} both
      </button>
    </div>
  `,
  styleUrl: './comparison.css',
})
export class FadeComparison {
  protected readonly slides = withoutCaptions([picture('glacier'), picture('forest')]);
  protected readonly bothFade = BOTH_FADE;
  protected readonly index = signal(0);
  protected readonly paused = signal(false);
}
