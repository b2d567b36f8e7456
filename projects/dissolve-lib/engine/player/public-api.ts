// Shared by the library's own entry points. Nothing here is promised to apps.
export * from './churn';
export * from './command-queue';
export * from './cue';
export * from './detours';
export * from './holds';
export * from './live-list';
export * from './order';
export * from './patience';
export * from './player';
export * from './relisting';
export * from './stage';
