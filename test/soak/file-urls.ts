import { pathToFileURL } from 'node:url';

/** A Vite plugin. With no server to answer, a `?url` import must name the file itself. */
export const fileUrls = {
  name: 'file-urls',
  enforce: 'pre',
  load: (id) =>
    id.endsWith('?url') ? `export default ${JSON.stringify(pathToFileURL(id.slice(0, -4)).href)}` : undefined,
};
