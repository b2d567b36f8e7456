import type { DissolveFeature, Slide } from 'dissolve-lib/core';
import { isVideo } from 'dissolve-lib/engine/slides';
import { onAbort, platform, urlOf } from 'dissolve-lib/util';
import { Downscaler } from './downscaler';

/** Downscales a picture that is far larger than its box, off the main thread, before it is shown. */
export function withDownscaling(): DissolveFeature {
  const downscaler = new Downscaler();
  return {
    feature: 'downscaling',
    optional: true,
    prepare: (slide: Slide & { poster?: unknown }, context) => {
      const field = isVideo(slide) ? 'poster' : 'src';
      const url = urlOf(slide[field]);
      const { use, width, height, signal } = context;
      // With several widths to choose from, the browser takes the right one.
      const hasChoice = field === 'src' && (slide.srcset || slide.sources?.length);
      if (!url || hasChoice || use === 'zoom' || !width || !height || !platform().loadsMedia)
        return undefined;

      // A sharper poster is not worth restarting a clip.
      const box = {
        ...context,
        width,
        height,
        ...(field === 'poster' && { dependsOnSize: undefined }),
      };
      return downscaler.fileFor(url, slide, box).then((file) => {
        if (!file) return undefined;
        const smaller = URL.createObjectURL(file);
        onAbort(signal, () => URL.revokeObjectURL(smaller));
        // The new URL no longer shows that it is a JPEG, and so opaque, which makes a fade cheaper.
        const opaque =
          slide.opaque ?? ((field === 'src' && file.type === 'image/jpeg') || undefined);
        return { ...slide, [field]: smaller, opaque };
      });
    },
  };
}
