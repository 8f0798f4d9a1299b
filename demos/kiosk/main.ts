import { mountKiosk } from 'damask-ui/kiosk';
import { loadCities } from '../cities/city-data.js';
import { createFinder } from './finder.js';

const cities = await loadCities();
const app = await mountKiosk(document.querySelector('canvas')!, {
  create: () => createFinder(cities),
  attract: 'Touch to find a city',
  designSize: { width: 1280, height: 800 },
});
Object.assign(window, { app });

if ('serviceWorker' in navigator) {
  await navigator.serviceWorker.register('./kiosk-offline.js', { scope: './kiosk.html' });
  const { active } = await navigator.serviceWorker.ready;
  // The first load went past the worker, so it is told what to keep.
  active?.postMessage(location.href);
  new PerformanceObserver((list) => {
    for (const { name } of list.getEntries()) active?.postMessage(name);
  }).observe({ type: 'resource', buffered: true });
}
