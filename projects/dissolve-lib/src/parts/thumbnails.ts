export { DissolveThumbnails } from 'dissolve-lib/features/thumbnails';
