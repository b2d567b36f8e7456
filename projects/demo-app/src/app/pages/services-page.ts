import { afterNextRender, ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { Backdrop } from '../examples/backdrop';
import { picturesFrom } from '../pictures';
import { Source } from '../source/source';

@Component({
  selector: 'demo-services-page',
  imports: [Backdrop, Source],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="screen">
      <demo-backdrop [photos]="photos" [paused]="paused()" />
      <button class="bar" type="button" (click)="paused.set(!paused())">
        {{ paused() ? 'Play' : 'Pause' }}
      </button>
    </div>
    <div class="page">
      <h1>Services</h1>
      <p class="lead">
        Above, a <code>CrossDissolve</code> walks the pictures and a <code>SequenceDissolve</code>
        the headlines, through elements of the page's own.
      </p>
      <demo-source name="backdrop.ts" />
    </div>
  `,
  styles: `
    .screen {
      position: relative;
      display: grid;
      place-items: end center;
      height: calc(100svh - var(--bar));
      background: #000;
    }
    .bar {
      position: relative;
      margin: 1rem;
    }
  `,
})
export default class ServicesPage {
  protected readonly photos = picturesFrom('night');
  protected readonly paused = signal(false);

  constructor() {
    afterNextRender(() => this.paused.set(matchMedia('(prefers-reduced-motion: reduce)').matches));
  }
}
