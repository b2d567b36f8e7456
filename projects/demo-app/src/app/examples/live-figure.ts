import { afterRenderEffect, ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { blurDissolve, DissolveSwap, DissolveValue } from 'dissolve-lib';

@Component({
  selector: 'demo-live-figure',
  imports: [DissolveSwap, DissolveValue],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <p>
      <dissolve-swap inline [effect]="blur">
        <strong *dissolve="wind(); let speed">{{ speed }}</strong>
      </dissolve-swap>
      km/h of wind on the ridge
    </p>
    <button type="button" (click)="live.set(!live())">{{ live() ? 'Pause' : 'Go on' }}</button>
  `,
  styles: `
    strong {
      font-size: 3rem;
    }
  `,
})
export class LiveFigure {
  protected readonly blur = blurDissolve();
  protected readonly wind = signal(12);
  protected readonly live = signal(true);

  constructor() {
    afterRenderEffect((onCleanup) => {
      if (!this.live()) return;
      const timer = setInterval(() => this.wind.set(Math.floor(Math.random() * 30)), 1500);
      onCleanup(() => clearInterval(timer));
    });
  }
}
