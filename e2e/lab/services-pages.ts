import { AsyncPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { CrossDissolve, KenBurns, SequenceDissolve } from 'dissolve-lib';
import {
  crossDissolveTrigger,
  kenBurnsTrigger,
  sequenceDissolveTrigger,
} from 'dissolve-lib/animations';
import { lab } from './lab';

/** Track B is read as a field and track A as a stream. */
@Component({
  selector: 'lab-services',
  imports: [AsyncPipe, KenBurns],
  providers: [CrossDissolve],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="box">
      <div id="b" [class]="cross.itemB.klass">
        <a [href]="'#b'">
          <img
            [kenBurns]="move()"
            [kenBurnsTrack]="cross.itemB"
            [attr.src]="cross.itemB.data"
            decoding="sync"
            alt="B"
          />
        </a>
      </div>
      @if (cross.itemA$ | async; as itemA) {
        <div id="a" [class]="itemA.klass">
          <a [href]="'#a'">
            <img
              [kenBurns]="move()"
              [kenBurnsTrack]="itemA"
              [attr.src]="itemA.data"
              decoding="sync"
              alt="A"
            />
          </a>
        </div>
      }
    </div>
  `,
  styleUrl: '../../projects/dissolve-lib/css/styles.css',
  styles: `
    a {
      display: block;
      height: 100%;
    }
    .in {
      animation: daFadeIn 450ms ease-in;
    }
    .out {
      animation: daFadeOut 450ms ease-in;
    }
  `,
})
export class ServicesPage {
  protected readonly cross = inject<CrossDissolve<string>>(CrossDissolve);
  protected readonly move = signal(false);

  constructor() {
    Object.assign(lab, { cross: this.cross, move: this.move });
    this.cross.events$.subscribe((event) => lab.events.push(event));
  }
}

@Component({
  selector: 'lab-triggers',
  providers: [CrossDissolve, SequenceDissolve],
  changeDetection: ChangeDetectionStrategy.OnPush,
  animations: [crossDissolveTrigger(600), sequenceDissolveTrigger(), kenBurnsTrigger(500_000)],
  template: `
    <div class="box">
      @for (item of [cross.itemB, cross.itemA]; track item.track) {
        <div
          class="fill track"
          [style.background]="item.data"
          [@crossDissolve]="item.state"
          [@kenBurns]="item.state"
        ></div>
      }
    </div>
    @for (item of [sequence.itemB, sequence.itemA]; track item.track) {
      <h1 [@sequenceDissolve]="{ value: item.state, params: { duration: 400 } }">
        {{ item.data }}
      </h1>
    }
  `,
})
export class TriggersPage {
  protected readonly cross = inject(CrossDissolve);
  protected readonly sequence = inject(SequenceDissolve);

  constructor() {
    Object.assign(lab, { cross: this.cross, sequence: this.sequence });
    this.cross.animate(['#f00', '#0f0', '#00f'], { interval: 1e6, transitionDuration: 600 });
    this.sequence.animate(['One', 'Two'], { interval: 1e6, transitionDuration: 400 });
    this.cross.events$.subscribe((event) => lab.events.push(event));
  }
}
