// Shared by the library's own entry points. `carousel` exports the directives to apps.
export * from './announcement';
export * from './control';
export * from './default-attributes';
export * from './dots';
export * from './index-binding';
export * from './keys';
export * from './progress-bar';
export * from './spoken-text';
export * from './step-buttons';
export * from './swipes';
export * from './toggle';
export * from './watch-carousel';
