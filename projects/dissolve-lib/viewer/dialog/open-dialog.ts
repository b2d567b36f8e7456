import { ApplicationRef, createComponent, EnvironmentInjector, Injector } from '@angular/core';
import { DISSOLVE_FEATURES } from 'dissolve-lib/core';
import type { ViewerSession } from 'dissolve-lib/viewer/session';
import { REMOVE, SESSION } from './tokens';
import { ViewerDialog } from './viewer-dialog';
import { STAND_INS, WHOLE_PICTURES } from './viewer-features';

/** Puts a viewer into the page. It takes itself out again. */
export function openDialog(session: ViewerSession): void {
  const app = session.injector.get(ApplicationRef);
  // The viewer's own stand-in, the thumbnail as it is, takes the place of a blurred placeholder.
  const features = [STAND_INS, ...session.injector.get(DISSOLVE_FEATURES), WHOLE_PICTURES];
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
