// The build reads these files as text. TypeScript takes them for modules with no default export.
// @ts-expect-error -- see above
import BACKDROP from '../examples/backdrop.ts' with { loader: 'text' };
// @ts-expect-error -- see above
import CARDS from '../examples/cards.ts' with { loader: 'text' };
// @ts-expect-error -- see above
import CAROUSEL from '../examples/carousel.ts' with { loader: 'text' };
// @ts-expect-error -- see above
import CLOSE_UP from '../examples/close-up.ts' with { loader: 'text' };
// @ts-expect-error -- see above
import FRAME from '../examples/frame.ts' with { loader: 'text' };
// @ts-expect-error -- see above
import GALLERY from '../examples/gallery.ts' with { loader: 'text' };
// @ts-expect-error -- see above
import HERO from '../examples/hero.ts' with { loader: 'text' };
// @ts-expect-error -- see above
import LIGHTBOX from '../examples/lightbox.ts' with { loader: 'text' };
// @ts-expect-error -- see above
import LIVE_FIGURE from '../examples/live-figure.ts' with { loader: 'text' };
// @ts-expect-error -- see above
import MIXED_SHOW from '../examples/mixed-show.ts' with { loader: 'text' };
// @ts-expect-error -- see above
import NOW_PLAYING from '../examples/now-playing.ts' with { loader: 'text' };
// @ts-expect-error -- see above
import PANEL from '../examples/panel.ts' with { loader: 'text' };
// @ts-expect-error -- see above
import PRODUCT_PICKER from '../examples/product-picker.ts' with { loader: 'text' };
// @ts-expect-error -- see above
import STAGGER from '../examples/stagger.ts' with { loader: 'text' };
// @ts-expect-error -- see above
import TIPS from '../examples/tips.ts' with { loader: 'text' };
// @ts-expect-error -- see above
import TRIGGERS from '../examples/triggers.ts' with { loader: 'text' };
// @ts-expect-error -- see above
import HOTEL_HERO from '../examples/recipes/hotel-hero.ts' with { loader: 'text' };
// @ts-expect-error -- see above
import ROOM_GALLERY from '../examples/recipes/room-gallery.ts' with { loader: 'text' };
// @ts-expect-error -- see above
import STICKY_PICTURE from '../examples/recipes/sticky-picture.ts' with { loader: 'text' };
// @ts-expect-error -- see above
import STORIES from '../examples/recipes/stories.ts' with { loader: 'text' };
// @ts-expect-error -- see above
import TABS from '../examples/recipes/tabs.ts' with { loader: 'text' };

/** The source of each example, by the name of its file. */
export const SOURCES: Record<string, string> = {
  'backdrop.ts': BACKDROP,
  'cards.ts': CARDS,
  'carousel.ts': CAROUSEL,
  'close-up.ts': CLOSE_UP,
  'frame.ts': FRAME,
  'gallery.ts': GALLERY,
  'hero.ts': HERO,
  'lightbox.ts': LIGHTBOX,
  'live-figure.ts': LIVE_FIGURE,
  'mixed-show.ts': MIXED_SHOW,
  'now-playing.ts': NOW_PLAYING,
  'panel.ts': PANEL,
  'product-picker.ts': PRODUCT_PICKER,
  'stagger.ts': STAGGER,
  'tips.ts': TIPS,
  'triggers.ts': TRIGGERS,
  'hotel-hero.ts': HOTEL_HERO,
  'room-gallery.ts': ROOM_GALLERY,
  'sticky-picture.ts': STICKY_PICTURE,
  'stories.ts': STORIES,
  'tabs.ts': TABS,
};
