import '@angular/compiler';
import { IMAGE_LOADER, type ImageLoaderConfig, NgOptimizedImage } from '@angular/common';
import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  createComponent,
  CUSTOM_ELEMENTS_SCHEMA,
  getDebugNode,
  inject,
  NgZone,
  provideZoneChangeDetection,
  signal,
} from '@angular/core';
import { FormControl, FormGroup, FormsModule, NgForm, ReactiveFormsModule } from '@angular/forms';
import { FormField } from '@angular/forms/signals';
import { createApplication } from '@angular/platform-browser';
import { provideAnimations } from '@angular/platform-browser/animations';
import { provideRouter, Router } from '@angular/router';
import * as dissolve from 'dissolve-lib';
import { lab } from '../lab/lab';
import { AfterRender } from './after-render';
import { Answers, FIELD_IMPORTS } from './fields';

const query = new URLSearchParams(location.search);
const FEATURES: any = { loader: dissolve.withImageLoader, downscaling: dissolve.withDownscaling };
const IMPORTS = [
  dissolve.DISSOLVE_CAROUSEL,
  dissolve.DissolveImage,
  dissolve.DissolveThumbnails,
  dissolve.DissolveSlide,
  dissolve.DissolveSlideshow,
  dissolve.DissolveSwap,
  dissolve.DissolveValue,
  dissolve.KenBurns,
  FIELD_IMPORTS,
  FormField,
  FormsModule,
  AfterRender,
  NgOptimizedImage,
  ReactiveFormsModule,
];

function componentOf(selector: string, template: string, imports: any[], type: any) {
  const changeDetection = ChangeDetectionStrategy.Default;
  const schemas = [CUSTOM_ELEMENTS_SCHEMA];
  return Component({
    selector,
    template,
    imports: [...IMPORTS, ...imports],
    schemas,
    changeDetection,
  })(type);
}

function directiveOn(selector: string, type: any) {
  const element = document.querySelector(selector);
  return element && getDebugNode(element)!.injector.get(type, null);
}

/** What a template can read. A test changes `it` with `lab.set`. */
class Page {
  readonly it = lab.state;
  readonly lab = lab;
  readonly router = inject(Router);
  readonly viewer = inject(dissolve.DissolveViewer);
  readonly group = new FormGroup({ region: new FormControl('') });
  readonly answers = new Answers(this.it().saved);
  readonly show = new (this.it().sequence ? dissolve.SequenceDissolve : dissolve.CrossDissolve)(
    this.it().items,
    { interval: 1e6, transitionDuration: 200, ...this.it().options },
  ).animate();
  /** A plain field, which only zone.js notices. */
  field = '';

  constructor() {
    this.show.events$.subscribe((event) => lab.events.push(event));
    lab.page = this;
    lab.show = () => directiveOn('dissolve-slideshow', dissolve.DissolveSlideshow) ?? this.show;
    lab.ngForm = () => directiveOn('form', NgForm);
  }
}

async function start() {
  const features = query.get('with')?.split(',') ?? [];
  const loader = ({ src, width }: ImageLoaderConfig) => `/ipx/w_${width ?? 3000}/${src}`;
  const app = await createApplication({
    providers: [
      provideRouter([{ path: '**', children: [] }]),
      query.has('zone') ? provideZoneChangeDetection() : [],
      query.has('animations') ? provideAnimations() : [],
      dissolve.provideDissolve(...features.map((name) => FEATURES[name]())),
      features.includes('loader') ? { provide: IMAGE_LOADER, useValue: loader } : [],
    ],
  });
  app.injector.get(Router).initialNavigation();
  const zone = app.injector.get(NgZone);
  const tick = () => zone.run(() => app.injector.get(ApplicationRef).tick());

  lab.set = (changes: any) => {
    lab.state.update((before: any) => ({ ...before, ...changes }));
    tick();
  };
  /** `state.child` is the template of `<lab-child>`, which can read `it()` too. */
  lab.render = (template: string, state: any) => {
    lab.state = signal(state);
    const child = componentOf(
      'lab-child',
      state.child ?? '',
      [],
      class {
        readonly it = lab.state;
        readonly lab = lab;
        readonly show = lab.page.show;
      },
    );
    const type = componentOf('lab-root', template, [child], class extends Page {});
    const hostElement = document.querySelector('lab-root')!;
    const create = () => createComponent(type, { environmentInjector: app.injector, hostElement });
    app.attachView(zone.run(create).hostView);
    tick();
  };
  lab.stable = true;
}

start();
