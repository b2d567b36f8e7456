import { NgTemplateOutlet } from '@angular/common';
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
import { Search } from '../search/search';
import { copyOnPress } from '../source/copy';
import { anchorOf, headingsOf } from './headings';
import { CONTENTS } from './pages';
import { toHtml } from './to-html';

const NOT_FOUND =
  '# There is no such page\n\nSearch for it, choose a page of the manual, or [start at the beginning](../README.md).';

@Component({
  selector: 'demo-manual-page',
  imports: [NgTemplateOutlet, Search],
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  host: { class: 'page', '(click)': 'follow($event); copy($event)' },
  template: `
    <div class="tools">
      <demo-search />
      <button type="button" popovertarget="contents">Contents</button>
      <nav id="contents" popover aria-label="Contents">
        <ng-container [ngTemplateOutlet]="onThisPage" />
        <div class="contents" [innerHTML]="contents()"></div>
      </nav>
      @if (sections().length) {
        <nav class="wide" aria-label="On this page">
          <ng-container [ngTemplateOutlet]="onThisPage" />
        </nav>
      }
    </div>
    <nav class="contents wide" aria-label="Manual" [innerHTML]="contents()"></nav>
    <article [innerHTML]="html()"></article>

    <ng-template #onThisPage>
      @if (sections().length) {
        <strong>On this page</strong>
        <ul class="sections">
          @for (section of sections(); track section.href) {
            <li>
              <a [href]="section.href">{{ section.heading }}</a>
            </li>
          }
        </ul>
      }
    </ng-template>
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
  protected readonly sections = computed(() => {
    const { address, text = '' } = this.content();
    const headings = headingsOf(text);
    return headings.length > 1
      ? headings.map((heading) => ({ heading, href: `${address}#${anchorOf(heading)}` }))
      : [];
  });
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
    link!.closest<HTMLElement>('[popover]')?.hidePopover();
    this.router.navigateByUrl(href);
  }

  protected copy({ target }: MouseEvent): void {
    const button = (target as Element).closest('button.copy');
    if (button) copyOnPress(button, button.nextElementSibling!.textContent);
  }

  /** The text is the project's own, and the sanitizer would drop the headings' ids. */
  private trusted(html: string): SafeHtml {
    return this.sanitizer.bypassSecurityTrustHtml(html);
  }
}
