import { afterNextRender, inject, Injector } from '@angular/core';
import { NavigationEnd, NavigationSkipped, NavigationStart, Router } from '@angular/router';

/**
 * Scrolls to an anchor or the top after a link, and to where the reader was after Back, Forward or a
 * reload. The router's own scrolling forgets all places at a reload, and prefers an anchor to them.
 */
export function keepPlace(): void {
  const router = inject(Router);
  const injector = inject(Injector);
  if (!globalThis.window) return;
  /** The page that is in view. There is none until the first has been rendered. */
  let shown: string | undefined;
  let returns = false;

  const remember = (): void => {
    if (shown) sessionStorage.setItem(`place ${shown}`, `${scrollY}`);
  };
  const scroll = (): void => {
    const isFirst = !shown;
    // A gallery keeps its index in the query.
    const isSamePage = shown !== router.url && withoutQuery(shown) === withoutQuery(router.url);
    shown = router.url;
    // The browser has placed the first page, from the server's HTML.
    if (isFirst || (isSamePage && !returns)) return;
    const place = returns ? sessionStorage.getItem(`place ${shown}`) : null;
    const anchor = document.getElementById(router.parseUrl(shown).fragment ?? '');
    if (anchor && place === null) anchor.scrollIntoView();
    else scrollTo(0, Number(place));
  };

  addEventListener('pagehide', () => {
    remember();
    history.scrollRestoration = 'auto';
  });
  router.events.subscribe((event) => {
    if (event instanceof NavigationStart) {
      remember();
      returns = event.navigationTrigger === 'popstate';
      // Or the browser would scroll the page that is still in view.
      if (shown) history.scrollRestoration = 'manual';
    }
    if (event instanceof NavigationSkipped) returns = false;
    if (event instanceof NavigationEnd || event instanceof NavigationSkipped)
      afterNextRender(scroll, { injector });
  });
}

function withoutQuery(url = ''): string {
  return url.replace(/\?[^#]*/, '');
}
