import type { Slide, VideoSlide } from 'dissolve-lib';

export const PICTURES: Slide[] = [
  {
    src: 'pictures/dawn.jpg',
    alt: 'The sun rising over violet ridges',
    caption: 'First light',
    focus: { x: 0.68, y: 0.4 },
  },
  { src: 'pictures/forest.jpg', alt: 'Green hills lined with pines', caption: 'Morning haze' },
  {
    src: 'pictures/moonrise.jpg',
    alt: 'A full moon high over dark hills',
    caption: 'A portrait, with the moon kept in view',
    focus: { x: 0.5, y: 0.2 },
  },
  { src: 'pictures/canyon.jpg', alt: 'A low sun over red mountains', caption: 'Late heat' },
  { src: 'pictures/glacier.jpg', alt: 'Blue peaks under a clear sky', caption: 'Thin air' },
  { src: 'pictures/night.jpg', alt: 'Stars over a dark valley', caption: 'After midnight' },
];

export const CLIP: VideoSlide = {
  src: 'pictures/aurora.mp4',
  poster: 'pictures/aurora.jpg',
  alt: 'Northern lights over dark hills',
};
