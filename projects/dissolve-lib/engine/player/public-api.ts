// Shared by the library's own entry points. Nothing here is promised to apps.
export * from './list-change-throttle';
export * from './command-queue';
export * from './slide-states';
export * from './failed-slides';
export * from './live-list';
export * from './loaded-item';
export * from './play-order';
export * from './load-timeouts';
export * from './player';
export * from './match-items';
export * from './renderer';
