// A service worker that stands in for a slow server, since the demo is a set of static files.
self.addEventListener('install', () => self.skipWaiting());
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('message', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('fetch', (event) => {
  const query = new URL(event.request.url).searchParams;
  const [delay, rate] = ['slow', 'rate'].map((name) => Number(query.get(name)));
  if (rate) event.respondWith(trickle(event.request, rate));
  if (!delay) return;
  const wait = new Promise((resolve) => setTimeout(resolve, delay));
  event.respondWith(wait.then(() => fetch(event.request)));
});

/** Answers with so many bytes per second. */
async function trickle(request, rate) {
  const response = await fetch(request);
  if (!response.ok) return response;
  const bytes = new Uint8Array(await response.arrayBuffer());
  let sent = 0;
  const body = new ReadableStream({
    async pull(stream) {
      await new Promise((resolve) => setTimeout(resolve, 100));
      stream.enqueue(bytes.slice(sent, (sent += rate / 10)));
      if (sent >= bytes.length) stream.close();
    },
  });
  return new Response(body, { headers: { 'content-type': response.headers.get('content-type') } });
}
