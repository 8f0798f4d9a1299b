import { mount } from 'damask-ui';
import { loadCities } from './city-data.js';
import { Explorer } from './explorer.js';

const explorer = new Explorer(await loadCities());
const app = await mount(document.querySelector('canvas')!, explorer);
explorer.flashSwitch.on('change', ({ value }) => (app.flashRepaints = value));
app.focus(explorer.table);

// For the browser's console, and for tests.
Object.assign(window, { app, explorer });
