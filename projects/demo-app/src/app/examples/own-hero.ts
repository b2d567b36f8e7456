import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { CrossDissolve, DissolveTracks, KenBurns } from 'dissolve-lib';
import { picturesFrom } from '../pictures';

@Component({
  selector: 'demo-own-hero',
  imports: [DissolveTracks, KenBurns],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div [dissolveTracks]="show">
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
    <p>
      <button type="button" (click)="show.toggle()">
        {{ show.isPaused() ? 'Play' : 'Pause' }}
      </button>
      <code>{{ lastEvent() }}</code>
    </p>
  `,
  styles: `
    :host {
      position: relative;
      display: block;
    }
    div {
      aspect-ratio: var(--dissolve-aspect-ratio, 2 / 1);
      border-radius: 12px;
      background: #222;
    }
    p {
      position: absolute;
      inset: auto 0.5rem 0.5rem;
      display: flex;
      justify-content: space-between;
      align-items: end;
      margin: 0;
    }
    code:not(:empty) {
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
