const HIDDEN = '.da-track:is(.da-invisible,.da-hidden)';
const MOVING = ':has(>.dissolve-ken-burns,>*>.dissolve-ken-burns)';

/** All that a box needs, with or without the stylesheet. Any rule of the app's wins, but for the last two. A function, so that a bundler can drop it. */
export const boxStyles = (): string =>
  '@layer dissolve{' +
  // The children lie on one another, in the order of the markup, whether or not one is fading.
  '.dissolve-tracks:not([hidden]){display:grid;grid-template:minmax(0,1fr)/minmax(0,1fr);position:relative;isolation:isolate}' +
  'span.dissolve-tracks:not([hidden]){display:inline-grid}' +
  '.dissolve-tracks>*{grid-area:1/1;position:relative}' +
  '.da-track{isolation:isolate}' +
  // Ken Burns needs a parent that clips it, and that WebKit does not have to make a layer for.
  `.dissolve-tracks:has(>.dissolve-ken-burns),.da-track${MOVING}{overflow:clip}` +
  `.da-track${MOVING}{will-change:opacity}` +
  // A moving picture fills its figure, so the caption has to lie on it.
  `figure.da-track${MOVING}{display:grid;grid-template:minmax(0,1fr)/minmax(0,1fr);align-items:end;margin:0}` +
  `figure.da-track${MOVING}>*{grid-area:1/1}` +
  `figure.da-track${MOVING}>:not(figcaption){align-self:stretch}` +
  `figure.da-track${MOVING}>figcaption{position:relative}` +
  // For an app that has a class of its own for only one of the two fades.
  '.da-track.da-fade-in{animation:daFadeIn var(--da-duration) linear}' +
  '.da-track.da-fade-out{animation:daFadeOut var(--da-duration) linear}' +
  // It takes up no room, but is laid out, so that its lazy pictures and its backgrounds load.
  `${HIDDEN}{inset:0;max-width:100%;max-height:100%;overflow:clip}` +
  `${HIDDEN}{position:absolute!important;opacity:0!important;visibility:hidden!important}` +
  '.da-scripted:is(.da-fade-in,.da-fade-out){animation:none!important}}';
