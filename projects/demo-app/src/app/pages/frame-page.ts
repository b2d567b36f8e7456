import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Frame } from '../examples/frame';
import { OwnFiles } from '../own-files';
import { Source } from '../source/source';

@Component({
  selector: 'demo-frame-page',
  imports: [Frame, Source],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(document:dragover)': '$event.preventDefault()', '(document:drop)': 'own.drop($event)' },
  template: `
    <div class="screen">
      <demo-frame />
      <div class="bar">
        <button type="button" (click)="files.click()">Pick files</button>
        <button type="button" (click)="folder.click()">Pick a folder</button>
        <input
          #files
          type="file"
          accept="image/*,video/*"
          multiple
          hidden
          (change)="own.pick(files)"
        />
        <input #folder type="file" webkitdirectory hidden (change)="own.pick(folder)" />
        <span role="status">
          {{ own.summary() || 'Or drop pictures and clips here. They stay in this browser.' }}
        </span>
      </div>
      <ul
        aria-label="Files that cannot be shown"
        aria-live="polite"
        [tabIndex]="own.problems().length ? 0 : -1"
      >
        @for (problem of own.problems(); track $index) {
          <li>{{ problem }}</li>
        }
      </ul>
    </div>
    <div class="page">
      <h1>Photo frame</h1>
      <p class="lead">
        It shuffles, crops round each subject or shows the picture whole, and keeps the screen
        awake. <code>ng generate dissolve-lib:frame</code> writes one into your app.
      </p>
      <demo-source name="frame.ts" />
    </div>
  `,
  styles: `
    .screen {
      display: grid;
      grid-template: minmax(0, 1fr) auto auto / minmax(0, 1fr);
      height: calc(100svh - var(--bar));
      min-height: 22rem;
    }
    .bar {
      display: flex;
      flex-wrap: wrap;
      gap: 0.25rem 0.5rem;
      align-items: center;
      justify-content: center;
      padding: 0.5rem;
    }
    span,
    ul {
      font-size: 0.875rem;
      text-align: center;
      color: var(--muted);
    }
    ul {
      max-height: 5em;
      margin: 0;
      padding: 0 0.5rem;
      overflow: auto;
      overflow-wrap: anywhere;
      list-style: none;
      color: var(--accent);
    }
  `,
})
export default class FramePage {
  protected readonly own = inject(OwnFiles);
}
