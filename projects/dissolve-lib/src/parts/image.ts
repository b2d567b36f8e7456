export {
  DissolveImage,
  type DissolveImageEvent,
  type DissolveImageState,
} from 'dissolve-lib/image';
