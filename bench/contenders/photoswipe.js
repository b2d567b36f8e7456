import PhotoSwipeLightbox from 'photoswipe/lightbox';
import 'photoswipe/style.css';

/** Its opener, with the rest loaded at the first press, as its manual has it. */
export function start(box, slides) {
  const links = [...box.querySelectorAll('a')];
  const lightbox = new PhotoSwipeLightbox({
    dataSource: slides.map(({ src, thumbnail }, at) => ({
      src,
      msrc: thumbnail,
      width: 4000,
      height: 3000,
      element: links[at],
    })),
    pswpModule: () => import('photoswipe'),
  });
  lightbox.init();
  links.forEach((link, index) =>
    link.addEventListener('click', (event) => {
      event.preventDefault();
      lightbox.loadAndOpen(index);
    }),
  );
}
