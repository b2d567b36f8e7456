import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { CrossDissolve, SequenceDissolve } from 'dissolve-lib';
import {
  crossDissolveTrigger,
  kenBurnsTrigger,
  sequenceDissolveTrigger,
} from 'dissolve-lib/animations';
import { picturesFrom } from '../pictures';

@Component({
  selector: 'demo-triggers',
  changeDetection: ChangeDetectionStrategy.OnPush,
  animations: [crossDissolveTrigger(1500), kenBurnsTrigger(6000), sequenceDissolveTrigger(750)],
  template: `
    <div class="stack">
      @for (item of [pictures.itemB, pictures.itemA]; track item.track) {
        <img
          [src]="item.data.src"
          [alt]="item.data.alt"
          [@crossDissolve]="item.state"
          [@kenBurns]="item.state"
        />
      }
    </div>
    <div class="stack">
      @for (item of [captions.itemB, captions.itemA]; track item.track) {
        <p [@sequenceDissolve]="item.state">{{ item.data.caption }}</p>
      }
    </div>
    <button type="button" (click)="toggle()">{{ paused() ? 'Play' : 'Pause' }}</button>
  `,
  styles: `
    .stack {
      display: grid;
      overflow: hidden;
    }
    .stack > * {
      grid-area: 1 / 1;
    }
    img {
      width: 100%;
      aspect-ratio: 16 / 9;
      object-fit: cover;
    }
  `,
})
export class Triggers {
  protected readonly pictures = new CrossDissolve(picturesFrom('canyon'), {
    interval: 3000,
    transitionDuration: 1500,
  }).animate();
  protected readonly captions = new SequenceDissolve(picturesFrom('canyon'), {
    interval: 3000,
    transitionDuration: 750,
  }).animate();
  protected readonly paused = signal(false);

  protected toggle(): void {
    this.paused.update((paused) => !paused);
    for (const dissolve of [this.pictures, this.captions]) {
      if (this.paused()) dissolve.pause();
      else dissolve.play();
    }
  }
}
