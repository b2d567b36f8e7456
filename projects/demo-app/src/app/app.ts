import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { GROUPS } from './routes';

@Component({
  selector: 'demo-root',
  imports: [RouterLink, RouterLinkActive, RouterOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <nav aria-label="Site">
      <a
        class="home"
        routerLink="/"
        routerLinkActive
        ariaCurrentWhenActive="page"
        [routerLinkActiveOptions]="{ exact: true }"
        >dissolve-lib</a
      >
      <a routerLink="/manual" routerLinkActive ariaCurrentWhenActive="page">Manual</a>
      <a class="api" routerLink="/reference" routerLinkActive ariaCurrentWhenActive="page">API</a>
      <button type="button" popovertarget="pages">Examples ▾</button>
      <div #menu id="pages" popover>
        @for (group of groups; track group[0]) {
          <div role="group" [attr.aria-label]="group[0]">
            <b aria-hidden="true">{{ group[0] }}</b>
            @for (page of group[1]; track page.path) {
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
        }
      </div>
    </nav>
    <main><router-outlet /></main>
  `,
  styleUrl: './app.css',
})
export class App {
  protected readonly groups = Object.entries(GROUPS);
}
