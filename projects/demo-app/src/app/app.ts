import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { routes } from './routes';

@Component({
  selector: 'demo-root',
  imports: [RouterLink, RouterLinkActive, RouterOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <nav aria-label="Examples">
      <a
        class="home"
        routerLink="/"
        routerLinkActive
        ariaCurrentWhenActive="page"
        [routerLinkActiveOptions]="{ exact: true }"
        >dissolve-lib</a
      >
      <button type="button" popovertarget="pages">Examples ▾</button>
      <div #menu id="pages" popover>
        @for (page of pages; track page.path) {
          <a
            [routerLink]="'/' + page.path"
            routerLinkActive
            ariaCurrentWhenActive="page"
            (click)="menu.hidePopover()"
          >
            {{ page.title }}
          </a>
        }
      </div>
    </nav>
    <main><router-outlet /></main>
  `,
  styleUrl: './app.css',
})
export class App {
  protected readonly pages = routes.filter(({ path }) => path);
}
