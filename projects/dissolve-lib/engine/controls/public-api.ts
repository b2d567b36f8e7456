// Shared by the library's own entry points. `carousel` exports the directives to apps.
export * from './carousel-host';
export * from './control';
export * from './default-attributes';
export * from './dots';
export * from './keys';
export * from './progress-bar';
export * from './spoken-text';
export * from './step-buttons';
export * from './toggle';
