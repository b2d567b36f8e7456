import { type ApplicationRef, mergeApplicationConfig, provideAppInitializer } from '@angular/core';
import { bootstrapApplication, type BootstrapContext } from '@angular/platform-browser';
import { provideServerRendering, RenderMode, withRoutes } from '@angular/ssr';
import { App } from './app/app';
import { appConfig } from './app/app-config';
import { manualPages, referencePages } from './app/manual/pages';
import { highlightExamples } from './app/source/highlight';

const config = mergeApplicationConfig(appConfig, {
  providers: [
    provideServerRendering(
      withRoutes([
        {
          path: 'manual/:page',
          renderMode: RenderMode.Prerender,
          getPrerenderParams: async () => manualPages().map((page) => ({ page })),
        },
        {
          path: 'reference/:page',
          renderMode: RenderMode.Prerender,
          getPrerenderParams: async () => referencePages().map((page) => ({ page })),
        },
        { path: '**', renderMode: RenderMode.Prerender },
      ]),
    ),
    provideAppInitializer(highlightExamples),
  ],
});

export default function bootstrap(context: BootstrapContext): Promise<ApplicationRef> {
  return bootstrapApplication(App, config, context);
}
