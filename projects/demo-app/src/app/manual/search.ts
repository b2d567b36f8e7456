import {
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  resource,
  signal,
} from '@angular/core';
import { manualPages, referencePages, textAt } from './pages';

/** Searches the manual in the browser. The pages are fetched once the field is first used. */
@Component({
  selector: 'demo-search',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'search', '(keydown)': 'onKey($event)' },
  template: `
    <input
      #field
      type="search"
      aria-label="Search the manual"
      placeholder="Search"
      [value]="query()"
      (focus)="wanted.set(true)"
      (input)="wanted.set(true); query.set(field.value)"
    />
    <p role="status">{{ status() }}</p>
    @if (found().length) {
      <ul aria-label="Results">
        @for (one of found(); track one.href) {
          <li>
            <a [href]="one.href" (click)="query.set('')"
              ><b>{{ one.section || one.page }}</b> <small>{{ one.section && one.page }}</small></a
            >
          </li>
        }
      </ul>
    }
  `,
  styles: `
    input {
      width: 100%;
    }
    p {
      margin: 0.25rem 0;
      color: var(--muted);
    }
    ul {
      margin: 0 0 1rem;
      padding: 0 0 0.5rem;
      border-bottom: 1px solid var(--line);
      list-style: none;
    }
    a,
    small {
      display: block;
      text-decoration: none;
      overflow-wrap: anywhere;
    }
    a {
      padding-block: 0.3rem;
    }
    small {
      color: var(--muted);
    }
  `,
})
export class Search {
  protected readonly query = signal('');
  protected readonly wanted = signal(false);
  protected readonly found = computed(() =>
    this.index.hasValue() ? this.index.value()(this.query()) : [],
  );
  protected readonly status = computed(() => {
    if (!this.query().trim()) return '';
    if (this.index.error()) return 'The search could not be loaded.';
    return this.index.isLoading() ? 'Searching…' : `${this.found().length || 'No'} found`;
  });

  private readonly host: HTMLElement = inject(ElementRef).nativeElement;
  private readonly index = resource({
    params: () => this.wanted() || undefined,
    loader: async () => {
      const addresses = [
        'manual',
        ...manualPages().map((page) => `manual/${page}`),
        ...referencePages().map((page) => `reference/${page}`),
      ];
      const pages = addresses.map(async (address) => ({ address, text: (await textAt(address))! }));
      return (await import('./search-index')).indexPages(await Promise.all(pages));
    },
  });

  /** The arrows walk the field and the results, Enter opens the first, and Escape ends the search. */
  protected onKey(event: KeyboardEvent): void {
    const stops = [...this.host.querySelectorAll<HTMLElement>('input, a')];
    const at = stops.indexOf(event.target as HTMLElement);
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      stops[at + step]?.focus();
    }
    if (event.key === 'Enter' && !at) stops[1]?.click();
    if (event.key === 'Escape') {
      stops[0].focus();
      this.query.set('');
    }
  }
}
