import {
  type ApplicationConfig,
  provideAppInitializer,
  provideBrowserGlobalErrorListeners,
} from '@angular/core';
import { provideClientHydration } from '@angular/platform-browser';
import { provideAnimationsAsync } from '@angular/platform-browser/animations/async';
import { provideRouter, withComponentInputBinding } from '@angular/router';
import { provideDissolve, withPlaceholders } from 'dissolve-lib';
import { keepPlace } from './keep-place';
import { routes } from './routes';

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideRouter(routes, withComponentInputBinding()),
    provideAppInitializer(keepPlace),
    provideDissolve(withPlaceholders()),
    provideClientHydration(),
    // Only the page about triggers needs this.
    provideAnimationsAsync(),
  ],
};
