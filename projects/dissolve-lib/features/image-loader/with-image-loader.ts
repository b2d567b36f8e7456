import { IMAGE_CONFIG, IMAGE_LOADER } from '@angular/common';
import { inject } from '@angular/core';
import type {
  DissolveFeature,
  DissolvePrepareContext,
  PreparedSlide,
  Slide,
} from 'dissolve-lib/core';
import { isVideo, neededWidthOf } from 'dissolve-lib/engine/slides';
import { ImageServer } from './image-server';
import { AspectRatios } from './aspect-ratios';

/**
 * Takes URLs from Angular's `IMAGE_LOADER`: a `srcset` for each slide, a small one for its
 * thumbnail, and a placeholder.
 */
export function withImageLoader(): DissolveFeature {
  const ratios = new AspectRatios();
  return {
    feature: 'image-loader',
    optional: true,
    prepare: (slide, context) => {
      const server = new ImageServer(inject(IMAGE_LOADER), inject(IMAGE_CONFIG));
      if (context.use === 'thumbnail') return thumbnailOf(slide, context, server);
      if (context.use === 'zoom') return largestOf(slide, server);
      return isVideo(slide)
        ? withPoster(slide, context, server)
        : slideOf(slide, context, server, ratios);
    },
  };
}

/** Used if a picture's aspect ratio is not known in time. */
const DEFAULT_RATIO = 3 / 2;
/** Used for a box that has not been measured, in device pixels. */
const USUAL_POSTER_WIDTH = 1200;
const USUAL_THUMBNAIL_WIDTH = 256;

function slideOf(
  slide: Slide,
  context: DissolvePrepareContext,
  server: ImageServer,
  ratios: AspectRatios,
): PreparedSlide | Promise<Slide> {
  if (!server.takes(slide.src) || slide.srcset || slide.sources?.length) return undefined;
  if (!server.resizes(slide.src)) return { ...slide, src: server.url(slide.src, server.widest) };
  const tiny = server.placeholder(slide.src);
  const withRatio = (ratio: number): Slide => {
    const needed = neededWidth(ratio, context) ?? declaredWidth(ratio, context);
    const sizes = slide.sizes ?? sizesFor(ratio, context);
    if (!slide.sizes && sizes.endsWith('px')) context.dependsOnSize?.();
    return {
      ...slide,
      src: server.url(slide.src, server.widthFor(needed ?? USUAL_POSTER_WIDTH)),
      srcset: server.srcset(slide.src, needed, !context.width),
      sizes,
      placeholder: slide.placeholder ?? tiny,
    };
  };
  // The crop depends on the aspect ratio, which the tiny version reveals in one round trip.
  if (!context.width || slide.sizes) return withRatio(DEFAULT_RATIO);
  const known = ratios.known(tiny);
  return known
    ? withRatio(known)
    : ratios.find(tiny, slide).then((ratio) => withRatio(ratio ?? DEFAULT_RATIO));
}

function thumbnailOf(
  slide: Slide,
  context: DissolvePrepareContext,
  server: ImageServer,
): PreparedSlide {
  const isOwn = slide.src === slide.thumbnail || slide.srcset;
  if (isOwn || !server.takes(slide.src)) return undefined;
  const needed = neededWidth(DEFAULT_RATIO, context) ?? USUAL_THUMBNAIL_WIDTH;
  return { ...slide, src: server.url(slide.src, server.widthFor(needed)) };
}

function largestOf(slide: Slide, server: ImageServer): PreparedSlide {
  const isOwn = slide.zoomSrc || slide.srcset || slide.sources?.length;
  if (isOwn || !server.takes(slide.src)) return undefined;
  return { ...slide, src: server.url(slide.src, server.widest) };
}

/** The clip itself is left alone. */
function withPoster(
  slide: Slide & { poster?: unknown },
  context: DissolvePrepareContext,
  server: ImageServer,
): typeof slide {
  const { poster } = slide;
  if (!server.takes(poster)) return slide;
  const width = server.widthFor(neededWidth(16 / 9, { ...context, zoom: 1 }) ?? USUAL_POSTER_WIDTH);
  return {
    ...slide,
    poster: server.url(poster, width),
    placeholder: slide.placeholder ?? server.placeholder(poster),
  };
}

function neededWidth(
  ratio: number,
  { width, height, fit, zoom }: DissolvePrepareContext,
): number | undefined {
  return width && height ? neededWidthOf(ratio, { width, height, fit, zoom }) : undefined;
}

/** The width that a box needs at one device pixel for each CSS pixel, going by its attributes. */
function declaredWidth(ratio: number, context: DissolvePrepareContext): number | undefined {
  const { cssWidth: width, aspectRatio = ratio } = context;
  return width && neededWidthOf(ratio, { ...context, width, height: width / aspectRatio });
}

function sizesFor(ratio: number, context: DissolvePrepareContext): string {
  const needed = neededWidth(ratio, context);
  if (!needed) {
    // On a server, assume that the box is as wide as the window, up to any width that it declares.
    const height = 100 / (context.aspectRatio ?? DEFAULT_RATIO);
    const fluid = `${neededWidthOf(ratio, { ...context, width: 100, height })}vw`;
    const fixed = declaredWidth(ratio, context);
    return fixed ? `(max-width: ${context.cssWidth}px) ${fluid}, ${fixed}px` : fluid;
  }
  // A box that spans the window grows with it, as when a phone is turned.
  const windowWidth = innerWidth * devicePixelRatio;
  const spansWindow = context.width! > 0.9 * windowWidth;
  return spansWindow
    ? `${((100 * needed) / windowWidth).toFixed(2)}vw`
    : `${needed / devicePixelRatio}px`;
}
