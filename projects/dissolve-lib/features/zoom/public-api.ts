export { DissolveZoom } from './zoom';
