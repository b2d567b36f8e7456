// All of the viewer that an app needs before it opens. Nothing here is promised by this path.
export * from './gallery';
export * from './gallery-item';
export * from './opener';
export type * from './session';
