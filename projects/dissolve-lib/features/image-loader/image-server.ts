import type { ImageLoader } from '@angular/common';

/** Angular's defaults, for an app that has set only some of its `IMAGE_CONFIG`. */
const BREAKPOINTS = [
  16, 32, 48, 64, 96, 128, 256, 384, 640, 750, 828, 1080, 1200, 1920, 2048, 3840,
];
const PLACEHOLDER_WIDTH = 30;
/** The narrowest `srcset` candidate, unless the slide itself is narrower. */
const NARROWEST_SLIDE = 256;

/** Builds URLs with the app's image loader. */
export class ImageServer {
  readonly #loader: ImageLoader;
  readonly #widths: number[];
  readonly #placeholderWidth: number;

  constructor(
    loader: ImageLoader,
    config: { breakpoints?: number[]; placeholderResolution?: number },
  ) {
    this.#loader = loader;
    this.#widths = [...(config.breakpoints ?? BREAKPOINTS)].sort((a, b) => a - b);
    this.#placeholderWidth = config.placeholderResolution ?? PLACEHOLDER_WIDTH;
  }

  get widest(): number {
    return this.#widths.at(-1)!;
  }

  /** Whether it changes a picture's URL. Angular's default loader returns each one unchanged. */
  takes(src: unknown): src is string {
    if (typeof src !== 'string' || /^(data|blob):/.test(src)) return false;
    try {
      if (this.url(src, this.widest) !== src || this.resizes(src)) return true;
    } catch {
      // Angular's own loaders refuse an absolute URL.
      return false;
    }
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      console.warn(
        `dissolve-lib: withImageLoader() gets '${src}' back for all widths. Provide an IMAGE_LOADER, as provideImgixLoader() does.`,
      );
    }
    return false;
  }

  resizes(src: string): boolean {
    return this.url(src, this.#widths[0]) !== this.url(src, this.widest);
  }

  url(src: string, width: number): string {
    return this.#loader({ src, width });
  }

  placeholder(src: string): string {
    return this.#loader({ src, width: this.#placeholderWidth, isPlaceholder: true });
  }

  /** The first breakpoint that covers a width. A server may support no other widths. */
  widthFor(needed: number): number {
    return this.#widths.find((width) => width >= needed) ?? this.widest;
  }

  /** With `anyDensity`, `needed` is in CSS pixels. */
  srcset(src: string, needed: number | undefined, anyDensity: boolean): string {
    const widths = new Set(this.#widths.filter((width) => width >= NARROWEST_SLIDE));
    const densities = anyDensity ? [1, 2, 3] : [1];
    if (needed) for (const density of densities) widths.add(this.widthFor(density * needed));
    // A space would end the URL. Nothing else is touched, since it may be signed.
    const row = (width: number): string =>
      `${this.url(src, width).replaceAll(' ', '%20')} ${width}w`;
    return [...widths]
      .sort((a, b) => a - b)
      .map(row)
      .join(', ');
  }
}
