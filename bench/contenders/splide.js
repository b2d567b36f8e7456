import Splide from '@splidejs/splide';
import '@splidejs/splide/css/core';

export function start(box, urls, { rest, fade, onSlide }) {
  const slides = urls.map(
    (url) => `<div class="splide__slide"><img data-splide-lazy="${url}"></div>`,
  );
  box.innerHTML = `<div class="splide"><div class="splide__track"><div class="splide__list">${slides.join('')}</div></div></div>`;
  const options = {
    type: 'fade',
    rewind: true,
    autoplay: true,
    interval: rest + fade,
    speed: fade,
    lazyLoad: 'nearby',
    arrows: false,
    pagination: false,
  };
  new Splide(box.firstChild, options).on('move', onSlide).mount();
}
