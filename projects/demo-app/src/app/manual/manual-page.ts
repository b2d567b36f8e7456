import {
  ChangeDetectionStrategy,
  Component,
  inject,
  input,
  resource,
  ViewEncapsulation,
} from '@angular/core';
import { DomSanitizer, type SafeHtml } from '@angular/platform-browser';
import { Router } from '@angular/router';
import { CONTENTS, textOf } from './pages';
import { toHtml } from './to-html';

@Component({
  selector: 'demo-manual-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  host: { class: 'page', '(click)': 'follow($event)' },
  template: `
    @if (html.value(); as html) {
      <article [innerHTML]="html"></article>
    }
    <nav aria-label="Manual" [innerHTML]="contents"></nav>
  `,
  styleUrl: './manual-page.css',
})
export default class ManualPage {
  readonly page = input<string>();

  private readonly sanitizer = inject(DomSanitizer);
  private readonly router = inject(Router);

  protected readonly contents = this.trusted(CONTENTS, 'manual');
  protected readonly html = resource({
    params: () => ({ page: this.page() }),
    loader: async ({ params: { page } }) =>
      this.trusted(await textOf(page), page ? `manual/${page}` : 'manual'),
  });

  /** Within the manual a link needs no new load of the page. */
  protected follow(event: MouseEvent): void {
    const href = (event.target as Element).closest('a')?.getAttribute('href');
    if (
      !href?.startsWith('manual') ||
      href.includes('#') ||
      event.ctrlKey ||
      event.metaKey ||
      event.shiftKey
    )
      return;
    event.preventDefault();
    this.router.navigateByUrl(href);
  }

  /** The text is the project's own, and the sanitizer would drop the headings' ids. */
  private trusted(markdown: string, address: string): SafeHtml {
    return this.sanitizer.bypassSecurityTrustHtml(toHtml(markdown, address));
  }
}
