import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  inject,
  signal,
} from '@angular/core';
import { type DissolveFeature, DissolveSlideshow, provideDissolve } from 'dissolve-lib';
import { map, timer } from 'rxjs';
import { picture } from '../pictures';

/** About what a photograph of 500 kB takes at 1.5 Mbit/s, in ms. */
const DOWNLOAD = 3000;

const slowLink: DissolveFeature = {
  feature: 'slow-link',
  prepare: (slide) => timer(DOWNLOAD).pipe(map(() => slide)),
};

@Component({
  selector: 'demo-link-comparison',
  imports: [DissolveSlideshow],
  providers: [provideDissolve(slowLink)],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="pair">
      @for (side of sides; track side.name) {
        <figure>
          <dissolve-slideshow [label]="side.name" [slides]="loading() ? side.slides : []" />
          <figcaption>{{ side.name }}</figcaption>
        </figure>
      }
    </div>
    <div class="actions"><button type="button" (click)="load()">Load them again</button></div>
  `,
  styleUrl: './comparison.css',
})
export class LinkComparison {
  private readonly canyon = { ...picture('canyon'), caption: undefined, thumbnail: undefined };

  protected readonly sides = [
    { name: 'Without a placeholder', slides: [{ ...this.canyon, placeholder: undefined }] },
    { name: 'With one', slides: [this.canyon] },
  ];
  protected readonly loading = signal(false);

  constructor() {
    const host: HTMLElement = inject(ElementRef).nativeElement;
    const destroyed = inject(DestroyRef);
    afterNextRender(() => {
      const observer = new IntersectionObserver((entries) => {
        if (entries.some(({ isIntersecting }) => isIntersecting)) this.loading.set(true);
      });
      observer.observe(host.firstElementChild!);
      destroyed.onDestroy(() => observer.disconnect());
    });
  }

  protected load(): void {
    this.loading.set(false);
    setTimeout(() => this.loading.set(true), 100);
  }
}
