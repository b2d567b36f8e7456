// A service worker that stands in for a slow server, since the demo is a set of static files.
self.addEventListener('install', () => self.skipWaiting());
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('message', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('fetch', (event) => {
  const delay = Number(new URL(event.request.url).searchParams.get('slow'));
  if (!delay) return;
  const wait = new Promise((resolve) => setTimeout(resolve, delay));
  event.respondWith(wait.then(() => fetch(event.request)));
});
