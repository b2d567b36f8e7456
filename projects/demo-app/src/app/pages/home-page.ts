import { afterNextRender, ChangeDetectionStrategy, Component, effect, signal } from '@angular/core';
import { BACKDROP } from '../example-sources';
import { Backdrop } from '../examples/backdrop';
import { PICTURES } from '../pictures';
import { Source } from '../source';
import { droppedFiles, readPhotos } from './own-photos';

@Component({
  selector: 'demo-home-page',
  imports: [Backdrop, Source],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(document:dragover)': '$event.preventDefault()', '(document:drop)': 'drop($event)' },
  template: `
    <div class="screen">
      <demo-backdrop [photos]="photos()" [paused]="paused()" />
      <div class="bar">
        <button type="button" (click)="paused.set(!paused())">
          {{ paused() ? 'Play' : 'Pause' }}
        </button>
        <button type="button" (click)="picker.click()">Pick your photos</button>
        <input #picker type="file" accept="image/*" multiple hidden (change)="pick(picker)" />
        <span role="status">{{ status() }}</span>
      </div>
    </div>
    <div class="page">
      <h1>Dissolves and Ken Burns slideshows for Angular</h1>
      <p class="lead">
        Above, a <code>CrossDissolve</code> walks the pictures and a <code>SequenceDissolve</code>
        the headlines. The other pages show the ready-made components.
      </p>
      <demo-source name="backdrop.ts" [code]="source" />
    </div>
  `,
  styles: `
    .screen {
      position: relative;
      display: grid;
      place-items: end center;
      height: calc(100svh - var(--bar));
    }
    .bar {
      position: relative;
      display: flex;
      flex-wrap: wrap;
      gap: 0.5rem;
      align-items: center;
      justify-content: center;
      margin: 1rem;
      padding: 0.5rem;
      border-radius: 14px;
      background: #000b;
    }
    span {
      padding-inline: 0.5rem;
      font-size: 0.875rem;
      text-align: center;
    }
  `,
})
export default class HomePage {
  protected readonly source = BACKDROP;
  protected readonly photos = signal(PICTURES);
  protected readonly paused = signal(false);
  protected readonly status = signal('Or drop a folder here. Your photos stay in this browser.');

  constructor() {
    afterNextRender(() => this.paused.set(matchMedia('(prefers-reduced-motion: reduce)').matches));
    effect((onCleanup) => {
      const own = this.photos().filter(({ src }) => src.startsWith('blob:'));
      onCleanup(() => own.forEach(({ src }) => URL.revokeObjectURL(src)));
    });
  }

  protected async drop(event: DragEvent): Promise<void> {
    event.preventDefault();
    if (event.dataTransfer) await this.play(await droppedFiles(event.dataTransfer));
  }

  protected async pick(picker: HTMLInputElement): Promise<void> {
    if (picker.files?.length) await this.play(Array.from(picker.files));
  }

  private async play(files: File[]): Promise<void> {
    const { urls, skipped } = await readPhotos(files);
    if (!urls.length) return this.status.set('There was no picture that this browser can show.');
    this.photos.set(urls.map((src) => ({ src })));
    this.status.set(
      `Playing ${urls.length} of your photos.${skipped ? ` Files skipped: ${skipped}.` : ''}`,
    );
  }
}
