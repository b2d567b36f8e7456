import vegas from 'vegas';
import 'vegas/dist/vegas.css';

export function start(box, urls, { rest, fade, onSlide }, extras) {
  vegas(box, {
    slides: urls.map((src) => ({ src })),
    delay: rest + fade,
    transitionDuration: fade,
    timer: false,
    walk: onSlide,
    ...extras,
  });
}
