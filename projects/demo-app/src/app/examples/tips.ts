import { ChangeDetectionStrategy, Component } from '@angular/core';
import { DissolveSlide, DissolveSlideshow } from 'dissolve-lib';

@Component({
  selector: 'demo-tips',
  imports: [DissolveSlide, DissolveSlideshow],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <dissolve-slideshow [slides]="tips" label="Tips" effect="sequence" transitionDuration="400">
      <ng-template [dissolveSlide]="tips" let-tip>
        <h3>{{ tip.title }}</h3>
        <p>{{ tip.text }}</p>
      </ng-template>
    </dissolve-slideshow>
  `,
  styles: `
    dissolve-slideshow {
      padding: 0.5rem;
      border-radius: 12px;
      background: var(--panel);
    }
    h3,
    p {
      margin: 0.75rem;
      font-size: 1.25rem;
    }
  `,
})
export class Tips {
  protected readonly tips = [
    { title: 'Keys', text: 'The arrows step through the slides. Home and End jump.' },
    { title: 'Touch', text: 'Swipe sideways to change the slide, or up and down to scroll.' },
    { title: 'Holds', text: 'It waits while you hover, and while it is out of sight.' },
  ];
}
