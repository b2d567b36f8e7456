// The least that a dissolve can cost: two <img>, one timer, two opacity animations, no features.
export function start(box, urls, { rest, fade, onSlide }) {
  const images = urls.slice(0, 2).map((src) => Object.assign(new Image(), { src }));
  for (const image of images) image.style.cssText = 'position:absolute;inset:0';
  images[1].style.opacity = 0;
  box.append(...images);

  let turn = 0;
  setInterval(() => {
    const [leaving, coming] = turn++ % 2 ? images.toReversed() : images;
    const timing = { duration: fade, fill: 'forwards' };
    leaving.animate({ opacity: [1, 0] }, timing);
    coming.animate({ opacity: [0, 1] }, timing).onfinish = () => {
      leaving.src = urls[(turn + 1) % urls.length];
    };
    onSlide();
  }, rest + fade);
}
