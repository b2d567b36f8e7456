import { ApplicationRef, createComponent, EnvironmentInjector, Injector } from '@angular/core';
import { DISSOLVE_FEATURES } from 'dissolve-lib/core';
import type { ViewerSession } from 'dissolve-lib/viewer/session';
import { REMOVE, SESSION } from './tokens';
import { ViewerDialog } from './viewer-dialog';
import { VIEWER_PLACEHOLDERS, VIEWER_SLIDES } from './viewer-features';

/** Attaches a viewer to the page. It removes itself when it closes. */
export function openDialog(session: ViewerSession): void {
  const app = session.injector.get(ApplicationRef);
  // The viewer's own placeholder, the sharp thumbnail, replaces the app's blurred one.
  const features = [VIEWER_PLACEHOLDERS, ...session.injector.get(DISSOLVE_FEATURES), VIEWER_SLIDES];
  const elementInjector = Injector.create({
    parent: session.injector,
    providers: [
      { provide: DISSOLVE_FEATURES, useValue: features },
      { provide: SESSION, useValue: session },
      { provide: REMOVE, useValue: () => dialog.destroy() },
    ],
  });
  const dialog = createComponent(ViewerDialog, {
    environmentInjector: session.injector.get(EnvironmentInjector),
    elementInjector,
  });
  const element: HTMLElement = dialog.location.nativeElement;
  document.body.append(element);
  dialog.onDestroy(() => element.remove());
  app.attachView(dialog.hostView);
}
