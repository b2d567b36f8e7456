import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  resource,
  signal,
} from '@angular/core';
import { adoptFields } from '../adopt-fields';
import { SearchIndex } from './search-index';
import { isReference, type Section } from './sections';

/** Searches the manual in the browser. The pages are fetched once the field is first used. */
@Component({
  selector: 'demo-search',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'search',
    '(keydown)': 'onKey($event)',
    '(window:online)': 'query() && load()',
  },
  template: `
    <input
      #field
      type="search"
      aria-label="Search the manual"
      placeholder="Search"
      [value]="query()"
      (focus)="load()"
      (input)="load(); setQuery(field.value)"
    />
    <div [class.results]="status()">
      <p role="status">{{ status() }}</p>
      @if (found().length) {
        <ul aria-label="Results">
          @for (one of found(); track one.href) {
            <li>
              <a [href]="one.href" (click)="setQuery('')"
                ><b>{{ one.heading || one.page }}</b> <small>{{ placeOf(one) }}</small></a
              >
            </li>
          }
        </ul>
      }
    </div>
  `,
  styleUrl: './search.css',
})
export class Search {
  protected readonly query = signal('');
  protected readonly found = computed(() =>
    this.index.hasValue() ? this.index.value().search(this.query()) : [],
  );
  protected readonly status = computed(() => {
    if (!this.query().trim()) return '';
    if (this.index.isLoading()) return 'Searching…';
    if (this.index.error()) return 'The search could not be loaded. Press Enter to try again.';
    const { length } = this.found();
    return length ? `${length} found` : 'Nothing found. Try other words.';
  });

  private readonly host: HTMLElement = inject(ElementRef).nativeElement;
  private readonly wanted = signal(false);
  /** Enter was pressed, perhaps before there were results. */
  private readonly opensFirst = signal(false);
  private readonly index = resource({
    params: () => this.wanted() || undefined,
    // A file, not a module: a browser never tries a failed import again.
    loader: async () => new SearchIndex(await (await fetch('manual.json')).json()),
  });

  constructor() {
    adoptFields();
    afterRenderEffect(() => {
      if (!this.opensFirst() || this.index.isLoading()) return;
      this.opensFirst.set(false);
      this.host.querySelector('a')?.click();
    });
  }

  protected load(): void {
    this.wanted.set(true);
    if (this.index.error()) this.index.reload();
  }

  protected setQuery(query: string): void {
    this.query.set(query);
    this.opensFirst.set(false);
  }

  protected placeOf(section: Section): string {
    if (section.heading) return section.page;
    return isReference(section) ? 'API reference' : '';
  }

  /** The arrows walk the field and the results, Enter opens the first, and Escape ends the search. */
  protected onKey(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const stops = [...this.host.querySelectorAll<HTMLElement>('input, a')];
    const at = stops.indexOf(event.target as HTMLElement);
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      stops[at + step]?.focus();
    }
    if (event.key === 'Enter' && !at) {
      this.load();
      this.opensFirst.set(true);
    }
    if (event.key === 'Escape') {
      stops[0].focus();
      this.setQuery('');
    }
  }
}
