export { DissolveZoom } from 'dissolve-lib/features/zoom';
