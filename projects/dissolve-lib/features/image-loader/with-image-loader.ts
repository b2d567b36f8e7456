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
 * Takes addresses from Angular's `IMAGE_LOADER`: a `srcset` for each slide, a small one for its
 * thumbnail, and a placeholder.
 */
export function withImageLoader(): DissolveFeature {
  const shapes = new AspectRatios();
  return {
    feature: 'image-loader',
    optional: true,
    prepare: (slide, context) => {
      const server = new ImageServer(inject(IMAGE_LOADER), inject(IMAGE_CONFIG));
      if (context.use === 'thumbnail') return thumbnailOf(slide, context, server);
      if (context.use === 'zoom') return largestOf(slide, server);
      return isVideo(slide)
        ? withPoster(slide, context, server)
        : slideOf(slide, context, server, shapes);
    },
  };
}

/** What is assumed of a picture whose shape cannot be found out in time. */
const USUAL_SHAPE = 3 / 2;
/** What is assumed of a box that has not been measured, in device pixels. */
const USUAL_POSTER_WIDTH = 1200;
const USUAL_THUMBNAIL_WIDTH = 256;

function slideOf(
  slide: Slide,
  context: DissolvePrepareContext,
  server: ImageServer,
  shapes: AspectRatios,
): PreparedSlide | Promise<Slide> {
  if (!server.takes(slide.src) || slide.srcset || slide.sources?.length) return undefined;
  if (!server.resizes(slide.src)) return { ...slide, src: server.url(slide.src, server.widest) };
  const tiny = server.placeholder(slide.src);
  const withShape = (shape: number): Slide => {
    const needed = neededWidth(shape, context);
    const sizes = slide.sizes ?? sizesFor(shape, context);
    if (!slide.sizes && sizes.endsWith('px')) context.dependsOnSize?.();
    return {
      ...slide,
      src: server.url(slide.src, server.widthFor(needed ?? USUAL_POSTER_WIDTH)),
      srcset: server.srcset(slide.src, needed),
      sizes,
      placeholder: slide.placeholder ?? tiny,
    };
  };
  // How much is cropped depends on the picture's shape, which the tiny one tells in one round trip.
  if (!context.width || slide.sizes) return withShape(USUAL_SHAPE);
  const known = shapes.known(tiny);
  return known
    ? withShape(known)
    : shapes.find(tiny, slide).then((shape) => withShape(shape ?? USUAL_SHAPE));
}

function thumbnailOf(
  slide: Slide,
  context: DissolvePrepareContext,
  server: ImageServer,
): PreparedSlide {
  const isOwn = slide.src === slide.thumbnail || slide.srcset;
  if (isOwn || !server.takes(slide.src)) return undefined;
  const needed = neededWidth(USUAL_SHAPE, context) ?? USUAL_THUMBNAIL_WIDTH;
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
  shape: number,
  { width, height, fit, zoom }: DissolvePrepareContext,
): number | undefined {
  return width && height ? neededWidthOf(shape, { width, height, fit, zoom }) : undefined;
}

function sizesFor(shape: number, context: DissolvePrepareContext): string {
  const needed = neededWidth(shape, context);
  if (!needed) {
    // A server takes the box to be as wide as the window.
    const height = 100 / (context.aspectRatio ?? USUAL_SHAPE);
    return `${neededWidthOf(shape, { ...context, width: 100, height })}vw`;
  }
  // A box that spans the window grows with it, as when a phone is turned.
  const windowWidth = innerWidth * devicePixelRatio;
  const spansWindow = context.width! > 0.9 * windowWidth;
  return spansWindow
    ? `${((100 * needed) / windowWidth).toFixed(2)}vw`
    : `${needed / devicePixelRatio}px`;
}
