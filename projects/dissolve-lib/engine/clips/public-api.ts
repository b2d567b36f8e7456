// Shared by the library's own entry points. Nothing here is promised to apps.
export * from './clip-clock';
export * from './clip-pauser';
export * from './time-range';
