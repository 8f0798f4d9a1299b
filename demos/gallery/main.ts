import { mount } from 'damask-ui';
import { createGallery } from './gallery.js';

const gallery = createGallery();
const app = await mount(document.querySelector('canvas')!, gallery);

// For the browser's console, and for tests.
Object.assign(window, { app, gallery });
