import type { DissolveFeature, Slide } from 'dissolve-lib/core';
import { isVideo } from 'dissolve-lib/engine/slides';
import { isRealBrowser, onAbort, urlOf } from 'dissolve-lib/util';
import { Downscaler } from './downscaler';

/** Makes a picture that is far larger than its box smaller, off the main thread, before it is shown. */
export function withDownscaling(): DissolveFeature {
  const downscaler = new Downscaler();
  return {
    feature: 'downscaling',
    optional: true,
    prepare: (slide: Slide & { poster?: unknown }, context) => {
      const field = isVideo(slide) ? 'poster' : 'src';
      const address = urlOf(slide[field]);
      const { use, width, height, signal } = context;
      // With several widths to choose from, the browser takes the right one.
      const hasChoice = field === 'src' && (slide.srcset || slide.sources?.length);
      if (!address || hasChoice || use === 'zoom' || !width || !height || !isRealBrowser())
        return undefined;

      // A sharper poster is not worth starting a clip again.
      const box = {
        ...context,
        width,
        height,
        ...(field === 'poster' && { dependsOnSize: undefined }),
      };
      return downscaler.fileFor(address, slide, box).then((file) => {
        if (!file) return undefined;
        const smaller = URL.createObjectURL(file);
        onAbort(signal, () => URL.revokeObjectURL(smaller));
        // The new address no longer tells that it is a JPEG, which makes a fade cheaper.
        const opaque =
          slide.opaque ?? ((field === 'src' && file.type === 'image/jpeg') || undefined);
        return { ...slide, [field]: smaller, opaque };
      });
    },
  };
}
