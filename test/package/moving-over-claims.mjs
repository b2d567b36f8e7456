/** For each file of tests: words from the title of a test, and the claims of "Moving over" that it shows. */
export const TESTED = {
  'e2e/manual/moving-over.twin.spec.ts': {
    'by default plays, loops, fades, covers and has arrows but no dots': [
      'Ours fades by default.',
      'Ours is 1200 ms by default, not 300.',
      'Ours is 5000 ms by default, not 3000.',
      'Ours plays by default.',
      'Ours loops by default.',
      'Our arrows are on by default, with a pause button.',
      'Our dots are off by default.',
      '`autoplay`, `interval`',
      "Ours is `'cover'` by default, not `'contain'`.",
    ],
    'takes its effect, times, fit, arrows and dots from its inputs': [
      '`effect="slide"`, `effect="cross"`',
      '`transitionDuration`',
      '`interval`',
      '`controls`, `indicators`',
      '`indicators`',
      '`fit`',
    ],
    'can stand still, cut, and stop at its end': [
      '`autoplay="false"`',
      '`order="once"`',
      '`interval`; `autoplay="false"`',
      '`effect="slide"`; `transitionDuration="0"`',
    ],
    'is steered by methods and by [(index)], and tells of each step': [
      '`(dissolveStart)`, `(dissolveEnd)`',
      '`[(index)]`',
      '`next()`, `previous()`, `goTo()`',
      '`(indexChange)`',
      'Slides have an index, not an id.',
      '`goTo()`, `previous()`, `next()`',
      '`pause()`, `play()`',
      'Ours gives the index alone.',
    ],
    'has the height of each template slide, but one shape for pictures': [
      'template slides',
      "They take each slide's height. Picture slides all have one `aspectRatio`, 16 / 9 by default.",
      '`[slides]`, and one template',
    ],
    'takes keys only with the focus, and none in a carousel that turns them off': [
      'built in',
      'Keys work only while the focus is in it.',
      '`keyboard="false"` on a carousel round it',
    ],
    'shows URLs and Slides, and skips one that fails': [
      '`[slides]`, with URLs or `Slide` objects',
      '`(slideError)`',
      'The slide is skipped.',
    ],
    'has one slide in view, no counter, and a strip that lies where it is put': [
      '`<dissolve-thumbnails>`',
      "Bootstrap's carousel classes do not apply; see theming.",
      'There is no `itemsPerSlide`, `singleSlideOffset` or `indicatorsByChunk`: it shows one slide at a time.',
      'There is no vertical `orientation` and no `thumbPosition`: the strip is horizontal, and stands where you put it.',
    ],
    'opens in the lightbox from code, which has a counter and not its template': [
      '`DissolveViewer.open()`',
      'Only the lightbox has a `counter`. YouTube and iframes need a template slide, which the lightbox does not show.',
    ],
    'unless pauseOnHover is off': [
      '`pauseOnHover`',
      'Ours is on by default.',
      '`pauseOnHover` on the carousel',
      '`pauseOnHover="false"`',
    ],
    'until play; a click or a swipe does not': [
      'Ours plays on after a click or a swipe. Keyboard focus pauses it until the visitor presses play.',
      'Keyboard focus pauses ours until the visitor presses play, not until the focus leaves. A click does not pause it.',
      'Keyboard focus always pauses ours, until the visitor presses play.',
    ],
    'by default plays, loops and fades, on two elements': [
      '`CrossDissolve`',
      'Your markup stays yours: take a service with the carousel directives.',
      '`show.tracks`',
      'There are two elements at most, however long the list is.',
      'Ours is a time, 3000 ms by default.',
      'Ours is 8000 ms by default, not 4000.',
      'Ours plays by default.',
      'Ours loops by default.',
    ],
    'can start anywhere, stand still, stop at its end and take no swipe': [
      '`autoplay: false`',
      "`order: 'once'`",
      '`startIndex`',
      '`swipe="false"`',
      '`aria-disabled` on those buttons',
    ],
    'is steered by its buttons, and tells of each step': [
      '`dissolveNext`, `dissolvePrevious`, `[dissolveDot]`',
      'They are directives for your buttons.',
      '`currentIndex()`, `items()`',
      'They are signals. The current dot has `data-current`.',
      '`dissolveStart` and `dissolveEnd` on `events$`',
    ],
    'takes new times with no restart, and its bar follows': [
      'the option `transitionDuration`',
      'the option `interval`',
      '`dissolveProgressBar`, `progress()`',
      '`configure()`',
      'Nothing restarts.',
    ],
    'a swap fades a value with a duration and an easing, by keyframes, or not at all': [
      'That package is deprecated. A fade trigger on a value becomes a swap.',
      '`*dissolve="value"`',
      '`transitionDuration="300" easing="ease-out"`',
      '`[effect]`',
      '`(dissolveStart)`, `(dissolveEnd)`',
      '`transitionDuration="0"`',
    ],
  },
  'test/package/moving-over.test.mjs': {
    'what it says that we lack is no input, option or export of ours': [
      "There is no `query`, `stagger` or `group`. For the items of a list, use Angular's own `animate.enter` and `animate.leave`.",
      'There is no `slidesPerView`, no vertical `direction`, no `freeMode`, and no built-in 3D effect.',
      'no option',
      'A service only fades, one item at a time. There is no `axis`, `align`, `slidesToScroll` or `dragFree`.',
    ],
  },
  'e2e/image/image.spec.ts': {
    'a late picture dissolves in over its placeholder': ['`<dissolve-image>`'],
    "a swap's skeleton dissolves into its content and back": ['a bare `*dissolve` on each branch'],
  },
  'e2e/zoom/zoom.spec.ts': {
    'a pinch keeps the point under the fingers': ['`zoomable`'],
  },
  'e2e/video/video.spec.ts': {
    'a clip starts as it fades in': ['`withVideo()`'],
  },
  'e2e/viewer/viewer.spec.ts': {
    'it opens at once on the thumbnail': ['`[dissolveGallery]`, `[dissolveGalleryItem]="index"`'],
  },
  'e2e/services/box.spec.ts': {
    'a box waits, then dissolves with no dip and no stale picture': [
      'The brightness does not dip, and images are waited for.',
      'To have images waited for, add `[dissolveTracks]` round the tracks. What differs:',
    ],
  },
  'e2e/services/without-a-box.spec.ts': {
    'transitionDuration alone sets the length of the fade': [
      '`transitionDuration` works alone, with no override classes. A sequence without them takes exactly that long for each fade, not 0.96 of it.',
    ],
    "a component in the old package's style plays": [
      'Templates and options stay as they are, and the class events come in the same order at the same times.',
      'Without zone.js, or under OnPush, keep the instance in a field from the start.',
    ],
  },
  'test/package/schematics.test.mjs': {
    "ng add rewrites the old package's imports and paths, and says where": [
      "`ng add dissolve-lib` rewrites its imports and stylesheet paths in the app's source folder, and says which files it changed.",
    ],
  },
  'projects/dissolve-lib/services/dissolve.spec.ts': {
    'sends the same events at the same times': [
      'Templates and options stay as they are, and the class events come in the same order at the same times.',
      'Events are sent for `da-invisible` and `da-hidden` too.',
    ],
    'times the fades of a sequence': [
      '`transitionDuration` works alone, with no override classes. A sequence without them takes exactly that long for each fade, not 0.96 of it.',
    ],
    'shows by its state which item is in view, in a new item each time, from a copy of its list': [
      "`state` is `'show'` for the item in view. Between fades, the old package had it the other way round.",
      'During a fade, `klass` holds helper classes as well.',
      'The list is copied. To change it, call `animate(list)` again.',
      'An item is never changed; `itemA` and `itemB` give a new one each time.',
    ],
    'pauses, plays and navigates': [
      'Only the documented members exist, and `next()` steps the slideshow.',
    ],
  },
  'e2e/motion/motion.spec.ts': {
    'start, active and end come once each': [
      '`active` is called even if the run is stopped before then.',
    ],
    'a new run ends the one before, whose handle is then dead': [
      'The default export and the calls are the same. What differs:',
      '`stop()` ends only its own run, not a later one on the same element.',
    ],
    "the end is that of the element's last transition": [
      "The end comes when the element's last transition ends, not its first. If nothing runs it comes at once, not after a time-out.",
    ],
    'nothing waits for a time-out, sets a prefix or passes an argument': [
      "The end comes when the element's last transition ends, not its first. If nothing runs it comes at once, not after a time-out.",
      '`style()` sets its styles at once, not on a timer.',
      '`setTransition` takes a CSS property too, and sets no vendor prefixes.',
      'The listener is called with no arguments.',
    ],
    'setTransition() sets them': [
      '`setTransition` takes a CSS property too, and sets no vendor prefixes.',
    ],
    'ends at 1500, or 1000 at depth 0': [
      '`detectAnimationEndTime` and `addEndEventListener` are imported by name. Without a `depth` they look at all descendants.',
    ],
    'but not for a spinner': ['They leave endless animations out.'],
  },
};
