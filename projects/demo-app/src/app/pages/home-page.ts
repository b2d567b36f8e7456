import { afterNextRender, ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { Backdrop } from '../examples/backdrop';
import { OwnFiles } from '../own-files';
import { PICTURES } from '../pictures';
import { Source } from '../source/source';

@Component({
  selector: 'demo-home-page',
  imports: [Backdrop, RouterLink, Source],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(document:dragover)': '$event.preventDefault()', '(document:drop)': 'drop($event)' },
  template: `
    <div class="screen">
      <demo-backdrop [photos]="photos" [paused]="paused()" />
      <div class="bar">
        <button type="button" (click)="paused.set(!paused())">
          {{ paused() ? 'Play' : 'Pause' }}
        </button>
        <a class="button" routerLink="/frame">Play your own photos</a>
      </div>
    </div>
    <div class="page">
      <h1>Dissolves and Ken Burns slideshows for Angular</h1>
      <p class="lead">
        Above, a <code>CrossDissolve</code> walks the pictures and a <code>SequenceDissolve</code>
        the headlines. The other pages show the ready-made components.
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
      display: flex;
      flex-wrap: wrap;
      gap: 0.5rem;
      align-items: center;
      justify-content: center;
      margin: 1rem;
    }
  `,
})
export default class HomePage {
  protected readonly photos = PICTURES;
  protected readonly paused = signal(false);

  private readonly own = inject(OwnFiles);
  private readonly router = inject(Router);

  constructor() {
    afterNextRender(() => this.paused.set(matchMedia('(prefers-reduced-motion: reduce)').matches));
  }

  protected async drop(event: DragEvent): Promise<void> {
    await this.own.drop(event);
    if (this.own.summary()) await this.router.navigateByUrl('/frame');
  }
}
