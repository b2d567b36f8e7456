import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { DissolveSlideshow } from 'dissolve-lib';
import { FadeComparison } from '../comparisons/fade-comparison';
import { LinkComparison } from '../comparisons/link-comparison';
import { OwnHero } from '../examples/own-hero';
import { OwnFiles } from '../own-files';
import { injectPackageAddress } from '../package-address';
import { picturesFrom, withoutCaptions } from '../pictures';
import { copyOnPress } from '../source/copy';

// Short lines, so that a phone shows them whole.
const USAGE = `show = new CrossDissolve(photos).animate();
show.events$.subscribe(console.log);

<div [dissolveTracks]="show">
  <img [class]="show.itemB.klass"
       [src]="show.itemB.data" />
  <img [class]="show.itemA.klass"
       [src]="show.itemA.data" />
</div>`;

@Component({
  selector: 'demo-home-page',
  imports: [DissolveSlideshow, FadeComparison, LinkComparison, OwnHero, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'page',
    '(document:dragover)': '$event.preventDefault()',
    '(document:drop)': 'drop($event)',
  },
  template: `
    <div class="front">
      <demo-own-hero />
      <div>
        <h1>Crossfades for Angular that never show a bad frame</h1>
        <p class="lead">Your own markup, with no dip, no snap and nothing half loaded.</p>
        @for (code of [usage, install()]; track $index) {
          <div class="code">
            <pre><code>{{ code }}</code></pre>
            <button
              #button
              type="button"
              class="copy"
              aria-live="polite"
              (click)="copy(button, code)"
            >
              Copy
            </button>
          </div>
        }
        <div class="actions">
          <a class="button" routerLink="/manual" fragment="install">How to install</a>
          <a class="button" routerLink="/frame">Try your photos</a>
        </div>
      </div>
    </div>

    <h2>Or ready-made</h2>
    <p class="lead">
      <code>{{ readyMade }}</code> is a carousel with arrows, dots, keys and swipes.
    </p>
    <dissolve-slideshow
      [slides]="photos"
      label="Landscapes"
      aspectRatio="21 / 9"
      indicators
      kenBurns
    />

    <h2>No dip</h2>
    <p class="lead">
      When both pictures fade, a quarter of the background shows through halfway. Here the old one
      stays whole until the new one covers it.
    </p>
    <demo-fade-comparison />

    <h2>No empty box</h2>
    <p class="lead">
      The first seconds on a slow link, which is simulated here. A placeholder of some 150 bytes
      stands in the page's HTML.
    </p>
    <demo-link-comparison />
  `,
  styles: `
    :host {
      padding-top: 0;
    }
    .front {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 0 3rem;
      align-items: center;
    }
    h1 {
      margin: 0.75rem 0 0;
      font-size: clamp(1.4rem, 3.4vw, 3rem);
    }
    h2 {
      margin: 3rem 0 0;
    }
    p {
      margin-block: 0.5rem;
    }
    pre {
      margin-block: 0.5rem;
      padding: 0.5rem;
      white-space: pre-wrap;
      overflow-wrap: anywhere;
      border: 1px solid var(--line);
      border-radius: 8px;
      font-size: clamp(0.75rem, 1.1vw, 0.95rem);
      line-height: 1.35;
      background: var(--panel);
    }
    .code > .copy {
      inset: auto 1px 1px auto;
      min-height: 24px;
    }
    @media (width >= 60rem) {
      .front {
        grid-template-columns: minmax(0, 7fr) minmax(0, 5fr);
        margin-block: 2rem 4rem;
        --dissolve-aspect-ratio: 4 / 3;
      }
    }
  `,
})
export default class HomePage {
  protected readonly photos = withoutCaptions(picturesFrom('glacier'));
  protected readonly copy = copyOnPress;
  protected readonly usage = USAGE;
  protected readonly readyMade = '<dissolve-slideshow [slides]="photos" />';
  protected readonly install = computed(
    () => `npm install ${this.packageAddress()}\nnpx ng add dissolve-lib`,
  );

  private readonly packageAddress = injectPackageAddress();
  private readonly own = inject(OwnFiles);
  private readonly router = inject(Router);

  protected async drop(event: DragEvent): Promise<void> {
    await this.own.drop(event);
    if (this.own.summary()) await this.router.navigateByUrl('/frame');
  }
}
