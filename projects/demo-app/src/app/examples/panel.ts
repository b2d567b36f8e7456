import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { cssAnimation } from 'dissolve-lib/motion';

@Component({
  selector: 'demo-panel',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button type="button" [attr.aria-expanded]="open()" (click)="toggle(panel)">Details</button>
    <div #panel class="panel" hidden>
      <p>Its height is measured when it opens, and it is hidden only once it has collapsed.</p>
    </div>
  `,
  styles: `
    .panel {
      overflow: hidden;
    }
    .resize-active {
      transition: height 400ms ease;
    }
    p {
      padding: 2rem 1rem;
      border-radius: 12px;
      background: var(--panel);
    }
  `,
})
export class Panel {
  protected readonly open = signal(false);

  protected toggle(panel: HTMLElement): void {
    const opening = !this.open();
    const from = panel.offsetHeight;
    this.open.set(opening);
    cssAnimation(panel, 'resize', {
      start: () => {
        panel.hidden = false;
        panel.style.height = `${from}px`;
      },
      active: () => (panel.style.height = `${opening ? panel.scrollHeight : 0}px`),
      end: () => {
        panel.style.height = '';
        panel.hidden = !opening;
      },
    });
  }
}
