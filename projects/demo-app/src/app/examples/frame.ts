import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import {
  DissolveKiosk,
  DissolveSlideshow,
  DissolveThumbnails,
  provideDissolve,
  withBlurredFill,
  withDownscaling,
  withFocusFinder,
  withVideo,
} from 'dissolve-lib';
import { OwnFiles } from '../own-files';
import { CLIP, picturesFrom, withoutCaptions } from '../pictures';

const SAMPLES = [...withoutCaptions(picturesFrom('glacier')), CLIP];

@Component({
  selector: 'demo-frame',
  imports: [DissolveKiosk, DissolveSlideshow, DissolveThumbnails],
  providers: [
    provideDissolve(withVideo(), withDownscaling(), withBlurredFill(), withFocusFinder()),
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <dissolve-slideshow
      #show
      kiosk
      [slides]="slides()"
      [(index)]="index"
      [(paused)]="paused"
      label="Photo frame"
      order="shuffle"
      fit="auto"
      interval="7000"
      kenBurns
      (slideError)="$event.reason === 'error' && own.refuse($event.slide)"
    >
      <!-- Inside the slideshow, so that it is seen in full screen too. -->
      @if (own.notice(); as notice) {
        <p class="notice" role="alert">{{ notice }}</p>
      }
    </dissolve-slideshow>
    <dissolve-thumbnails [for]="show" />
  `,
  styles: `
    :host {
      display: grid;
      grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
      gap: 4px;
      --dissolve-background: #000;
    }
    .notice {
      display: none;
      margin: auto;
      padding: 0.75rem 1rem;
      border-radius: 0.5rem;
      color: #fff;
      background: #000c;
      white-space: pre-line;
      overflow-wrap: anywhere;
    }

    :fullscreen .notice {
      display: block;
    }
  `,
})
export class Frame {
  protected readonly own = inject(OwnFiles);
  protected readonly slides = computed<readonly unknown[]>(() =>
    this.own.slides().length ? this.own.slides() : SAMPLES,
  );
  protected readonly index = signal(0);
  protected readonly paused = signal(false);

  constructor() {
    // Whoever picks files wants to see them, from the first.
    this.own.replaced.pipe(takeUntilDestroyed()).subscribe(() => {
      this.index.set(0);
      this.paused.set(false);
    });
  }
}
