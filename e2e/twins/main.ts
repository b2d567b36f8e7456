// Compiles any template that a test gives, so that ours and the plain thing can be set side by side.
// It is a development build, so Angular's checks and the library's warnings are on.
//   ?zone              with zone.js
//   ?animations        with the renderer of @angular/animations
//   ?with=loader       with these features

// zone.js has to be there before Angular makes its first promise.
const zone = new URLSearchParams(location.search).has('zone') && import('zone.js');
Promise.resolve(zone).then(() => import('./app'));
