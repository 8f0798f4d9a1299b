import { openDownloadProject } from '../../builder/page/download-project.js';
import { startBuilder } from '../../builder/page/start.js';

await startBuilder(document.querySelector('canvas')!, openDownloadProject());
