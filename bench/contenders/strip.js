// A slideshow with or without thumbnails that have no small files. Angular compiles it in the page.
import '@angular/compiler';
import { Component } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { DissolveSlideshow, DissolveThumbnails } from 'dissolve-lib';

/** Gives a function that tells which picture is in view and whole, if any. */
export async function start(box, urls, withThumbnails) {
  const Gallery = Component({
    selector: 'app-gallery',
    imports: [DissolveSlideshow, DissolveThumbnails],
    template: `<dissolve-slideshow #show [slides]="urls" interval="3000" transitionDuration="500" />
      ${withThumbnails ? '<dissolve-thumbnails [for]="show" />' : ''}`,
  })(
    class {
      urls = urls;
    },
  );
  const app = await createApplication();
  app.bootstrap(Gallery, box.appendChild(document.createElement('app-gallery')));
  return () => box.querySelector('[data-state=shown],[data-state=arriving]')?.dataset.index;
}
