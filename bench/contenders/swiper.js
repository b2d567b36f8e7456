import Swiper from 'swiper';
import { Autoplay, EffectFade } from 'swiper/modules';
import 'swiper/css';
import 'swiper/css/effect-fade';

export function start(box, urls, { rest, fade, onSlide }) {
  const slides = urls.map(
    (url) => `<div class="swiper-slide"><img loading="lazy" src="${url}"></div>`,
  );
  box.innerHTML = `<div class="swiper"><div class="swiper-wrapper">${slides.join('')}</div></div>`;
  new Swiper(box.firstChild, {
    modules: [Autoplay, EffectFade],
    effect: 'fade',
    loop: true,
    speed: fade,
    autoplay: { delay: rest },
    on: { slideChangeTransitionStart: onSlide },
  });
}
