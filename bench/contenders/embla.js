import EmblaCarousel from 'embla-carousel';
import Autoplay from 'embla-carousel-autoplay';
import Fade from 'embla-carousel-fade';

export function start(box, urls, { rest, fade, onSlide }) {
  const slides = urls.map(
    (url) => `<div style="flex:0 0 100%;min-width:0"><img loading="lazy" src="${url}"></div>`,
  );
  box.innerHTML = `<div style="overflow:hidden"><div style="display:flex">${slides.join('')}</div></div>`;
  // Its duration is a spring's stiffness, not a time. At 30 a fade is all but over in a second.
  const plugins = [Fade(), Autoplay({ delay: rest + fade })];
  EmblaCarousel(box.firstChild, { loop: true, duration: 30 }, plugins).on('select', onSlide);
}
