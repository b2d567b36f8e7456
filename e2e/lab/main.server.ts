import { mergeApplicationConfig } from '@angular/core';
import { bootstrapApplication, type BootstrapContext } from '@angular/platform-browser';
import { provideServerRendering, RenderMode, withRoutes } from '@angular/ssr';
import { config, Root } from './root';

const rendering = provideServerRendering(
  withRoutes([
    { path: 'client/**', renderMode: RenderMode.Client },
    { path: '**', renderMode: RenderMode.Prerender },
  ]),
);

export default (context: BootstrapContext) =>
  bootstrapApplication(Root, mergeApplicationConfig(config(), { providers: [rendering] }), context);
