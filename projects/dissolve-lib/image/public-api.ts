export { DissolveImage, type DissolveImageEvent, type DissolveImageState } from './image';
