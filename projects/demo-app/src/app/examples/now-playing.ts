import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { DissolveSwap, DissolveValue } from 'dissolve-lib';

const TITLES = ['First Light', 'The Long Way Down', 'Haze'];

@Component({
  selector: 'demo-now-playing',
  imports: [DissolveSwap, DissolveValue],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <p aria-live="polite">
      Now playing:
      <dissolve-swap inline effect="sequence" transitionDuration="250">
        <b *dissolve="titles[track()] as title">{{ title }}</b>
      </dissolve-swap>
      ♪
    </p>
    <button type="button" (click)="track.set((track() + 1) % titles.length)">Next track</button>
  `,
})
export class NowPlaying {
  protected readonly titles = TITLES;
  protected readonly track = signal(0);
}
