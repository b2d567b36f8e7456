import {
  ChangeDetectionStrategy,
  Component,
  inject,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import { LABELS } from '../../core/labels';

/** A kiosk's button, which also brings the kiosk's styles. */
@Component({
  selector: 'dissolve-full-screen',
  template: `
    @if (possible) {
      <button
        type="button"
        [attr.aria-label]="
          filling()
            ? (labels.exitFullScreen ?? 'Exit full screen')
            : (labels.fullScreen ?? 'Full screen')
        "
        (click)="toggle()"
      >
        <svg viewBox="-8 -8 40 40" aria-hidden="true">
          <path
            [attr.d]="
              filling()
                ? 'M9 5v4H5m10-4v4h4M9 19v-4H5m10 4v-4h4'
                : 'M5 9V5h4m6 0h4v4M5 15v4h4m6 0h4v-4'
            "
          />
        </svg>
      </button>
    }
  `,
  styleUrls: ['../../slideshow/controls/buttons.css', './kiosk.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'dissolve-buttons', '(document:fullscreenchange)': 'read()' },
})
export class FullScreenButton {
  protected readonly labels = inject(LABELS);
  protected readonly possible = document.fullscreenEnabled;
  protected readonly filling = signal(false);

  /** What is to fill the screen. */
  target!: HTMLElement;

  protected read(): void {
    this.filling.set(this.target.matches(':fullscreen'));
  }

  protected toggle(): void {
    const request = this.filling() ? document.exitFullscreen() : this.target.requestFullscreen?.();
    // A refusal leaves things as they are, which the visitor can see.
    request?.catch(() => undefined);
  }
}
