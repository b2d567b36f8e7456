import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { routes } from './routes';

@Component({
  selector: 'demo-root',
  imports: [RouterLink, RouterLinkActive, RouterOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <nav aria-label="Examples">
      @for (route of routes; track route.path) {
        <a
          [routerLink]="'/' + route.path"
          routerLinkActive
          ariaCurrentWhenActive="page"
          [routerLinkActiveOptions]="{ exact: true }"
        >
          {{ route.title }}
        </a>
      }
    </nav>
    <main><router-outlet /></main>
  `,
  styles: `
    nav {
      display: flex;
      height: var(--bar);
      padding-inline: 0.25rem;
      overflow-x: auto;
      scrollbar-width: thin;
    }
    a {
      align-content: center;
      padding-inline: 0.75rem;
      color: var(--muted);
      text-decoration: none;
      white-space: nowrap;
      outline-offset: -4px;
    }
    a:first-child {
      margin-inline-end: auto;
      font-weight: 700;
      color: #fff;
    }
    a:hover,
    a[aria-current] {
      color: var(--accent);
    }
  `,
})
export class App {
  protected readonly routes = routes;
}
