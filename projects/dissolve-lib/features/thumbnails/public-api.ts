export { DissolveThumbnails } from './thumbnails';
