// The part of the viewer that an app needs before it opens. This path is not public API.
export * from './gallery';
export * from './gallery-item';
export * from './opener';
export * from './session';
