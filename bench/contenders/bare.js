// A dissolve with no library: two <img>, one timer, and one opacity animation of the upper one.
export function start(box, urls, { rest, fade, onSlide }) {
  const [lower, upper] = urls.slice(0, 2).map((src) => Object.assign(new Image(), { src }));
  for (const image of [lower, upper]) image.style.cssText = 'position:absolute;inset:0';
  upper.style.visibility = 'hidden';
  box.append(lower, upper);

  let turn = 0;
  function dissolve() {
    const [leaving, coming] = turn++ % 2 ? [upper, lower] : [lower, upper];
    const opacity = coming === upper ? [0, 1] : [1, 0];
    coming.style.visibility = '';
    upper.animate({ opacity }, fade).onfinish = () => {
      leaving.style.visibility = 'hidden';
      leaving.src = urls[(turn + 1) % urls.length];
      setTimeout(dissolve, rest);
    };
    onSlide();
  }
  setTimeout(dissolve, rest);
}
