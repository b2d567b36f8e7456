import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { DissolveSlideshow } from 'dissolve-lib';
import { FadeComparison } from '../comparisons/fade-comparison';
import { LinkComparison } from '../comparisons/link-comparison';
import { OwnFiles } from '../own-files';
import { picturesFrom, withoutCaptions } from '../pictures';

@Component({
  selector: 'demo-home-page',
  imports: [DissolveSlideshow, FadeComparison, LinkComparison, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'page',
    '(document:dragover)': '$event.preventDefault()',
    '(document:drop)': 'drop($event)',
  },
  template: `
    <div class="front">
      <dissolve-slideshow [slides]="photos" label="Landscapes" interval="3500" kenBurns priority />
      <div>
        <h1>Slideshows for Angular that never show a bad frame</h1>
        <p class="lead">
          Pictures, clips and values dissolve with no dip, no snap and nothing half loaded.
        </p>
        <pre tabindex="0"><code>{{ usage }}</code></pre>
        <pre tabindex="0"><code>{{ install }}</code></pre>
        <div class="actions">
          <a class="button" routerLink="/manual" fragment="install">How to install</a>
          <a class="button" routerLink="/frame">Try your photos</a>
        </div>
      </div>
    </div>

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
      padding: 0.6rem 0.75rem;
      overflow-x: auto;
      border: 1px solid var(--line);
      border-radius: 8px;
      font-size: clamp(0.7rem, 1.1vw, 0.95rem);
      background: var(--panel);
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
  protected readonly photos = withoutCaptions(picturesFrom('dawn'));
  protected readonly usage = '<dissolve-slideshow [slides]="photos" kenBurns />';
  protected readonly install = 'npm install "$DISSOLVE_LIB"  # its git URL\nng add dissolve-lib';

  private readonly own = inject(OwnFiles);
  private readonly router = inject(Router);

  protected async drop(event: DragEvent): Promise<void> {
    await this.own.drop(event);
    if (this.own.summary()) await this.router.navigateByUrl('/frame');
  }
}
