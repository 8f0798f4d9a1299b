import { mount } from 'damask-ui';
import { FilesPage } from './files-page.js';
import { privateFolder } from './private-folder.js';

const files = new FilesPage(await privateFolder());
const app = await mount(document.querySelector('canvas')!, files);
app.focus(files.browser);

// For the browser's console, and for tests.
Object.assign(window, { app, files });
