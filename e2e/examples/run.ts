// Puts whatever an example exports to use, as its reader would.
import { NgComponentOutlet } from '@angular/common';
import {
  ApplicationRef,
  Component,
  inject,
  InjectionToken,
  reflectComponentType,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideAnimations } from '@angular/platform-browser/animations';
import { provideRouter, RouterOutlet, withComponentInputBinding } from '@angular/router';
import { DissolveSlide, DissolveSlideshow, provideDissolve } from 'dissolve-lib';

const SLIDE = new InjectionToken<any>('SLIDE');

/** An outlet straight in a template would pass over that template's injector. */
@Component({
  selector: 'lab-slide',
  imports: [NgComponentOutlet],
  template: `<div><ng-container *ngComponentOutlet="slide; inputs: { src: 'b.mp4' }" /></div>`,
})
export class SlideHost {
  protected readonly slide = inject(SLIDE);
}

/** For an example that has only providers, or a component for a slide. */
@Component({
  selector: 'lab-stage',
  imports: [DissolveSlide, DissolveSlideshow, SlideHost],
  template: `
    <dissolve-slideshow [slides]="slides">
      @if (slide) {
        <ng-template dissolveSlide><lab-slide /></ng-template>
      }
    </dissolve-slideshow>
  `,
})
export class Stage {
  protected readonly slide = inject(SLIDE, { optional: true });
  protected readonly slides = [{ src: 'one.jpg', credit: 'Ann' }, 'two.jpg'];
}

@Component({ selector: 'lab-root', imports: [RouterOutlet], template: '<router-outlet />' })
export class Root {}

export async function run(exports: object) {
  const providers: any[] = [];
  let component: any = Stage;
  const entries = Object.entries(exports);
  const isFeature = entries.some(([name]) => name.startsWith('with'));
  // What a reader is to supply.
  (globalThis as any).detectFaces = async () => [];

  for (const [name, value] of entries) {
    const mirror = typeof value === 'function' && reflectComponentType(value);
    if (name.startsWith('with')) providers.push(provideDissolve(value()));
    else if (mirror && mirror.inputs.some(({ propName }) => propName === 'src'))
      providers.push({ provide: SLIDE, useValue: value });
    else if (mirror) component = isFeature ? component : value;
    else if (typeof value !== 'function') providers.push(value.providers ?? value);
    else if ('ɵprov' in value) providers.push(value);
    else await value(document.body.appendChild(document.createElement('div')));
  }
  if (component.ɵcmp.data['animation']) providers.push(provideAnimations());
  const router = provideRouter([{ path: '**', component }], withComponentInputBinding());
  const app: ApplicationRef = await bootstrapApplication(Root, {
    providers: [...providers, router],
  });
  await app.whenStable();
  (globalThis as any).lab = { stable: true };
}
