import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { CrossDissolve, DISSOLVE_CAROUSEL, KenBurns } from 'dissolve-lib';
import { picturesFrom } from '../pictures';

@Component({
  selector: 'demo-own-hero',
  imports: [DISSOLVE_CAROUSEL, KenBurns],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <section [dissolveCarousel]="show" aria-label="In your own markup">
      <div class="bar">
        <button type="button" dissolveToggle>{{ show.isPaused() ? 'Play' : 'Pause' }}</button>
        <button type="button" dissolvePrevious>‹</button>
        <button type="button" dissolveNext>›</button>
        <div dissolveDots>
          @for (photo of show.items(); track photo.src) {
            <button type="button" [dissolveDot]="$index"></button>
          }
        </div>
      </div>
      <div class="tracks" [dissolveTracks]="show">
        <img
          [class]="show.itemB.klass"
          [src]="show.itemB.data.src"
          [alt]="show.itemB.data.alt"
          kenBurns
        />
        <img
          [class]="show.itemA.klass"
          [src]="show.itemA.data.src"
          [alt]="show.itemA.data.alt"
          kenBurns
        />
      </div>
      <code>{{ lastEvent() }}</code>
    </section>
  `,
  styles: `
    section {
      position: relative;
    }
    .tracks {
      aspect-ratio: var(--dissolve-aspect-ratio, 2 / 1);
      border-radius: 12px;
      background: #222;
    }
    .bar {
      position: absolute;
      inset: auto 0.5rem 0.5rem;
      z-index: 1;
      display: flex;
      gap: 0.25rem;
    }
    [dissolveToggle] {
      width: 4.25rem;
      padding: 0;
    }
    [dissolveDots] {
      display: flex;
      margin-inline-start: auto;
    }
    [dissolveDots] button {
      width: 24px;
      padding: 0;
      border: 0;
      background: radial-gradient(circle, var(--dot, #fff8) 4px, #0008 5px, #0000 6px);
    }
    [data-current] {
      --dot: #fff;
    }
    code:not(:empty) {
      position: absolute;
      inset: 0.5rem 0.5rem auto auto;
      padding: 0.25rem 0.5rem;
      border-radius: 8px;
      font-size: 0.8rem;
      background: var(--panel);
    }
  `,
})
export class OwnHero {
  protected readonly show = new CrossDissolve(picturesFrom('dawn'), {
    interval: 3500,
    transitionDuration: 1200,
  }).animate();
  protected readonly lastEvent = signal('');

  constructor() {
    this.show.events$.subscribe((event) => this.lastEvent.set(event.type));
  }
}
