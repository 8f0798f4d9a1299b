// Answers from the network while there is one, and otherwise with the last answer.
const { caches, fetch, location, URL } = globalThis;

async function refresh(request) {
  const response = await fetch(request);
  if (response.status === 200) await (await caches.open('kiosk')).put(request, response.clone());
  return response;
}

const isOurs = (url) => new URL(url).origin === location.origin;

globalThis.addEventListener('message', (event) => {
  if (isOurs(event.data)) event.waitUntil(refresh(event.data).catch(() => undefined));
});

globalThis.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !isOurs(request.url)) return;
  event.respondWith(refresh(request).catch(() => caches.match(request, { ignoreVary: true })));
});
