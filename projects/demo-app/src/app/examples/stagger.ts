import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { addEndEventListener } from 'dissolve-lib/motion';

@Component({
  selector: 'demo-stagger',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button type="button" (click)="run(group)">Run</button>
    <div #group class="group">
      @for (step of [0, 1, 2, 3, 4]; track step) {
        <span [style.transition-delay.ms]="step * 150"></span>
      }
    </div>
    <p role="status">{{ status() }}</p>
  `,
  styles: `
    .group {
      display: flex;
      gap: 0.5rem;
      height: 7rem;
      margin-top: 1rem;
    }
    span {
      flex: 1;
      border-radius: 8px;
      background: var(--accent);
      transform: scaleY(0.2);
      transform-origin: bottom;
      transition: transform 600ms ease;
    }
    .raised span {
      transform: none;
    }
  `,
})
export class Stagger {
  protected readonly status = signal('At rest');

  protected async run(group: HTMLElement): Promise<void> {
    this.status.set('Moving');
    group.classList.toggle('raised');
    const { time } = await addEndEventListener(group);
    this.status.set(`All ended after ${time} ms`);
  }
}
