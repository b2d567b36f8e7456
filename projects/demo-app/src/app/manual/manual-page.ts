import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  ViewEncapsulation,
} from '@angular/core';
import { DomSanitizer, type SafeHtml } from '@angular/platform-browser';
import { Router } from '@angular/router';
import { injectPackageAddress, TARBALL } from '../package-address';
import { CONTENTS } from './pages';
import { Search } from './search';
import { toHtml } from './to-html';

const NOT_FOUND =
  '# There is no such page\n\nSearch for it, choose a page of the manual, or [start at the beginning](../README.md).';

@Component({
  selector: 'demo-manual-page',
  imports: [Search],
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  host: { class: 'page', '(click)': 'follow($event)' },
  template: `
    <nav aria-label="Manual">
      <demo-search />
      <details>
        <summary>Contents</summary>
        <div class="contents" [innerHTML]="contents()"></div>
      </details>
      <div class="contents wide" [innerHTML]="contents()"></div>
    </nav>
    <article [innerHTML]="html()"></article>
  `,
  styleUrl: './manual-page.css',
})
export default class ManualPage {
  /** From the route. Its text is there before the page is, so that a place in it can be scrolled to. */
  readonly content = input.required<{ address: string; text: string | undefined }>();

  private readonly sanitizer = inject(DomSanitizer);
  private readonly router = inject(Router);
  private readonly packageAddress = injectPackageAddress();

  protected readonly contents = computed(() =>
    this.trusted(
      toHtml(CONTENTS, 'manual', this.content().address.replace(/^reference.*/, 'reference')),
    ),
  );
  protected readonly html = computed(() => {
    const { address, text = NOT_FOUND } = this.content();
    const forSite = text
      .replaceAll('"$DISSOLVE_LIB"', this.packageAddress())
      .replace(
        /`DISSOLVE_LIB` is this[^]*?\n\n/,
        `This site serves it as <a href="${TARBALL}" download>a tarball</a>.\n\n`,
      )
      .replace(/\[The README\]\S+ says what `DISSOLVE_LIB` is\. /, '');
    return this.trusted(toHtml(forSite, address));
  });

  /** Within the manual a link needs no new load of the page. */
  protected follow(event: MouseEvent): void {
    const link = (event.target as Element).closest('a');
    const href = link?.getAttribute('href') ?? '';
    if (!/^(manual|reference)/.test(href) || event.ctrlKey || event.metaKey || event.shiftKey)
      return;
    event.preventDefault();
    link!.closest('details')?.removeAttribute('open');
    this.router.navigateByUrl(href);
  }

  /** The text is the project's own, and the sanitizer would drop the headings' ids. */
  private trusted(html: string): SafeHtml {
    return this.sanitizer.bypassSecurityTrustHtml(html);
  }
}
