import type { Slide, VideoSlide } from 'dissolve-lib';
import PLACEHOLDERS from './placeholders.json';

type Name = keyof typeof PLACEHOLDERS;

const DETAILS: Record<Name, Partial<Slide>> = {
  dawn: {
    alt: 'The sun rising over violet ridges',
    caption: 'First light',
    focus: { x: 0.68, y: 0.4 },
  },
  forest: { alt: 'Green hills lined with pines', caption: 'Morning haze' },
  moonrise: {
    alt: 'A full moon high over dark hills',
    caption: 'A portrait, with the moon kept in view',
    focus: { x: 0.5, y: 0.2 },
  },
  canyon: { alt: 'A low sun over red mountains', caption: 'Late heat' },
  glacier: { alt: 'Blue peaks under a clear sky', caption: 'Thin air' },
  night: { alt: 'Stars over a dark valley', caption: 'After midnight' },
};
const NAMES = Object.keys(DETAILS) as Name[];

export function picture(name: Name): Slide {
  return {
    src: `pictures/${name}.jpg`,
    thumbnail: `pictures/${name}-small.jpg`,
    placeholder: PLACEHOLDERS[name],
    ...DETAILS[name],
  };
}

/** All of them, beginning with one. */
export function picturesFrom(first: Name): Slide[] {
  const start = NAMES.indexOf(first);
  return [...NAMES.slice(start), ...NAMES.slice(0, start)].map(picture);
}

export function withoutCaptions<T>(slides: T[]): T[] {
  return slides.map((slide) => ({ ...slide, caption: undefined }));
}

export const CLIP: VideoSlide = {
  src: 'pictures/aurora.mp4',
  poster: 'pictures/aurora.jpg',
  alt: 'Northern lights over dark hills',
};
