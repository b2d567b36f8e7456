const HIDDEN = '.da-track:is(.da-invisible,.da-hidden)';
const MOVING = ':has(>.dissolve-ken-burns,>*>.dissolve-ken-burns)';
/** On a box that has had a figure with Ken Burns. */
const HAS_MOVES = 'data-moves';

/** The figures of clips and of still pictures are then laid out like it. */
export function markKenBurns(box: HTMLElement): void {
  if (!box.hasAttribute(HAS_MOVES) && box.querySelector('figure.da-track .dissolve-ken-burns'))
    box.setAttribute(HAS_MOVES, '');
}

/**
 * A box's styles, so that it needs no stylesheet. The app's rules override all but the last two. It
 * is a function so that a bundler can drop it.
 */
export function boxStyles(): string {
  const figure = `figure.da-track:is(${MOVING},[${HAS_MOVES}] :has(>video,>img,>picture))`;
  return (
    '@layer dissolve{' +
    // The children overlap in DOM order, whether or not one is fading.
    '.dissolve-tracks:not([hidden]){display:grid;grid-template:minmax(0,1fr)/minmax(0,1fr);position:relative;isolation:isolate}' +
    'span.dissolve-tracks:not([hidden]){display:inline-grid}' +
    '.dissolve-tracks>*{grid-area:1/1;position:relative}' +
    '.da-track{isolation:isolate}' +
    // Ken Burns needs a parent that clips it and already has a compositing layer in WebKit.
    `.dissolve-tracks:has(>.dissolve-ken-burns),.da-track${MOVING}{overflow:clip}` +
    `.da-track${MOVING}{will-change:opacity}` +
    // A moving picture fills its figure, so the caption has to overlap it.
    `${figure}{display:grid;grid-template:minmax(0,1fr)/minmax(0,1fr);align-items:end;margin:0}` +
    `${figure}>*{grid-area:1/1}` +
    `${figure}>:not(figcaption){align-self:stretch}` +
    `${figure}>video{width:100%;height:100%}` +
    `${figure}>figcaption{position:relative}` +
    // For an app that has a class of its own for only one of the two fades.
    '.da-track.da-fade-in{animation:daFadeIn var(--da-duration) linear}' +
    '.da-track.da-fade-out{animation:daFadeOut var(--da-duration) linear}' +
    // Those classes fade A on top of B, but Angular renders B after an A that it has destroyed.
    '.da-track-a.da-destroyed~.da-under:not(.da-scripted){z-index:-1}' +
    // It takes no space but is laid out, so that its lazy images and backgrounds load.
    `${HIDDEN}{inset:0;max-width:100%;max-height:100%;overflow:clip}` +
    `${HIDDEN}{position:absolute!important;opacity:0!important;visibility:hidden!important}` +
    '.da-scripted:is(.da-fade-in,.da-fade-out){animation:none!important}}'
  );
}
