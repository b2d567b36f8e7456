import { createApplication } from '@angular/platform-browser';
import { DissolveViewer } from 'dissolve-lib/viewer';

/** The links do what `dissolveGalleryItem` does, which spares the page Angular's compiler. */
export async function start(box, slides) {
  const viewer = (await createApplication()).injector.get(DissolveViewer);
  const links = [...box.querySelectorAll('a')];
  links.forEach((link, index) => {
    link.addEventListener('pointerenter', () => viewer.preload());
    link.addEventListener('click', (event) => {
      event.preventDefault();
      viewer.open(slides, { index, origin: (at) => links[at] });
    });
  });
}
