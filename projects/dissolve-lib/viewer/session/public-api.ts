// What the viewer's two halves have in common. Nothing here is promised to apps.
export type * from './session';
