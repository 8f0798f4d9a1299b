import type { MountedGrid, TableSource } from '../page/mount-grid.js';
import { mountGlide } from './mount-glide.js';

/** Glide repainting every visible cell on a scroll. */
export default function mountGlideDirect(stage: HTMLElement, source: TableSource): Promise<MountedGrid> {
  return mountGlide(stage, source, { renderStrategy: 'direct' });
}
