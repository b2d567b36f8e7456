import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import type { DissolveEvent } from 'dissolve-lib';

const LENGTH = 8;

/** The latest events of a show, as they come. */
@Component({
  selector: 'demo-event-log',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ol aria-label="Events, newest first">
      @for (line of lines(); track $index) {
        <li>{{ line }}</li>
      } @empty {
        <li>Waiting for the first transition…</li>
      }
    </ol>
  `,
  styles: `
    ol {
      min-height: calc(8 * 1.6em);
      margin: 0;
      padding: 0;
      list-style: none;
      font:
        0.8rem / 1.6 ui-monospace,
        monospace;
      color: var(--muted);
    }
  `,
})
export class EventLog {
  protected readonly lines = signal<string[]>([]);

  add({ type, ...fields }: DissolveEvent): void {
    const details = Object.entries(fields).filter(([name]) => name !== 'slide');
    this.note([type, ...details.map(([name, value]) => `${name}=${value}`)].join(' '));
  }

  note(line: string): void {
    this.lines.update((lines) => [line, ...lines].slice(0, LENGTH));
  }
}
