/** The exports that each page or section of the manual explains. The reference's index has this order. */
export const GUIDES = Object.entries({
  'services.md': `CrossDissolve SequenceDissolve Dissolve DissolveOptions DissolveInterval DissolveList
    TransitionItem ClassChange`,
  'services.md#the-box-dissolvetracks': 'DissolveTracks',
  'carousel.md': `DISSOLVE_CAROUSEL DissolveCarousel DissolveToggle DissolvePrevious DissolveNext
    DissolveDots DissolveDot`,
  'carousel.md#the-progress-bar': 'DissolveProgressBar DissolveProgress',
  'swap.md': 'DissolveSwap DissolveValue DissolveValueContext DissolveSwapEffect DissolveSwapEvent',
  'slideshow.md': 'DissolveSlideshow DissolveOrder DissolveFit',
  'slideshow.md#picture-slides': 'Slide SlideSource Point AnyUrl',
  'slideshow.md#template-slides': 'DissolveSlide DissolveSlideContext',
  'slideshow.md#lists-that-change': 'TrackBy',
  'slideshow.md#methods-and-events': `DissolveEvent DissolveTransitionEvent DissolveCause
    DissolveFinishedEvent DissolveHoldEvent HoldReason SlideErrorEvent SlideErrorReason`,
  'slideshow.md#defaults': 'provideDissolve DissolveConfig DISSOLVE_CONFIG',
  'image.md': 'DissolveImage DissolveImageEvent DissolveImageState',
  'viewer.md': 'DissolveGallery DissolveGalleryItem DissolveViewerContext',
  'viewer.md#from-code':
    'DissolveViewer DissolveViewerOptions DissolveViewerOrigin DissolveViewerRef',
  'viewer.md#pinch-zoom-in-a-slideshow': 'DissolveZoom',
  'ken-burns.md': `KenBurns KenBurnsOptions KenBurnsDirection KenBurnsView KenBurnsInput
    KenBurnsEvent`,
  'video.md': 'withVideo VideoSlide VideoSource VideoTrack',
  'video.md#slides-with-a-time-of-their-own': 'DissolveSlideRef DissolveSlideState',
  'photographs.md#withblurredfill': 'withBlurredFill',
  'photographs.md#withfocusfinderfinder':
    'withFocusFinder findFocus FocusFinder FoundFocus FocusBox',
  'galleries.md#dissolve-thumbnails': 'DissolveThumbnails',
  'galleries.md#kiosk': 'DissolveKiosk',
  'css-carousel.md': 'CssCarousel CssCarouselOrder',
  'effects.md': 'DissolveEffect CustomEffect zoomDissolve blurDissolve wipe WipeDirection',
  'loading.md#placeholders': 'withPlaceholders',
  'loading.md#an-image-server': 'withImageLoader',
  'loading.md#large-photographs': 'withDownscaling',
  'accessibility.md#translation': 'DissolveLabels DISSOLVE_LABELS',
  'features.md': `DissolveFeature DISSOLVE_FEATURES DissolvePrepareContext PreparedSlide SlideComponent
    asSlide DissolvePicture DissolveSize`,
  'features.md#dissolvepictureref': `DissolvePictureRef DissolvePlayback DissolveTiming
    DissolvePictureFraming DissolveFraming KenBurnsPlanner KenBurnsPlanning`,
  'features.md#directives-beside-a-slideshow': 'DissolveButton',
  'motion.md#running': `cssAnimation animateClass AnimationName AnimationCallbacks AnimationHandle
    isCssAnimationSupported`,
  'motion.md#waiting': 'animationsEnded AnimationsEnd addEndEventListener detectAnimationEndTime',
  'motion.md#events': 'TransitionEvents MotionListener',
  'triggers.md': 'crossDissolveTrigger sequenceDissolveTrigger kenBurnsTrigger',
  'testing.md': `DissolveCarouselHarness DissolveCarouselHarnessFilters DissolveSlideshowHarness
    DissolveSlideshowHarnessFilters DissolveImageHarness DissolveSwapHarness DissolveThumbnailsHarness
    DissolveViewerHarness`,
}).flatMap(([guide, names]) => names.split(/\s+/).map((name) => ({ name, guide })));
