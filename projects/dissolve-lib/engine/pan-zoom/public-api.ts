// Shared by the library's own entry points. Nothing here is promised to apps.
export * from './pan-zoom-animation';
export * from './framing';
export * from './geometry';
export * from './move';
export * from './options';
export * from './server-move';
