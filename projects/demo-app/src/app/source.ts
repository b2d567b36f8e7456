import { ChangeDetectionStrategy, Component, input, linkedSignal } from '@angular/core';

/** A piece of code, with a button that copies it. */
@Component({
  selector: 'demo-source',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <header>
      <span>{{ name() }}</span>
      <button type="button" aria-live="polite" (click)="copy()">{{ action() }}</button>
    </header>
    <pre tabindex="0" role="group" [attr.aria-label]="name()"><code>{{ code() }}</code></pre>
  `,
  styles: `
    :host {
      display: block;
      min-width: 0;
      border: 1px solid var(--line);
      border-radius: 12px;
      background: var(--panel);
    }
    header {
      display: flex;
      align-items: center;
      justify-content: space-between;
      padding-inline-start: 1rem;
      border-bottom: 1px solid var(--line);
      font-size: 0.875rem;
      color: var(--muted);
    }
    button {
      border: 0;
      background: none;
      color: var(--accent);
    }
    pre {
      max-height: 32rem;
      margin: 0;
      padding: 1rem;
      overflow: auto;
      font-size: 0.8rem;
    }
  `,
})
export class Source {
  readonly name = input.required<string>();
  readonly code = input.required<string>();

  protected readonly action = linkedSignal({
    source: this.code,
    computation: (): string => 'Copy',
  });

  protected async copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.code());
      this.action.set('Copied');
    } catch {
      this.action.set('The browser would not copy');
    }
  }
}
