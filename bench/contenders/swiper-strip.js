import Swiper from 'swiper';
import { Autoplay, EffectFade, Thumbs } from 'swiper/modules';
import 'swiper/css';
import 'swiper/css/effect-fade';
import 'swiper/css/thumbs';

/** With lazy pictures and their preloader, as its manual has it. Gives what `strip.js` gives. */
export function start(box, urls, withThumbnails) {
  const swiperOf = (height) => {
    const slides = urls.map(
      (url) =>
        `<div class="swiper-slide"><img loading="lazy" src="${url}" style="width:100%;height:${height}"><div class="swiper-lazy-preloader"></div></div>`,
    );
    box.insertAdjacentHTML(
      'beforeend',
      `<div class="swiper"><div class="swiper-wrapper">${slides.join('')}</div></div>`,
    );
    return box.lastChild;
  };
  const main = swiperOf('56vw');
  const thumbnails =
    withThumbnails && new Swiper(swiperOf('66px'), { slidesPerView: 4, watchSlidesProgress: true });
  const swiper = new Swiper(main, {
    modules: [Autoplay, EffectFade, Thumbs],
    effect: 'fade',
    speed: 500,
    autoplay: { delay: 3000 },
    ...(thumbnails && { thumbs: { swiper: thumbnails } }),
  });
  // It moves on whether or not a picture has come, so here it is enough that one has had its turn.
  return () => {
    const had = [...main.querySelectorAll('img')].slice(0, swiper.activeIndex + 1);
    return had.flatMap(({ complete, naturalWidth }, index) =>
      complete && naturalWidth ? [`${index}`] : [],
    );
  };
}
