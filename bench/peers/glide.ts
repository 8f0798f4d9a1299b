import type { MountedGrid, TableSource } from '../page/mount-grid.js';
import { mountGlide } from './mount-glide.js';

/** Glide as it comes: it scrolls by drawing its canvas onto itself. */
export default function mountGlideDefault(stage: HTMLElement, source: TableSource): Promise<MountedGrid> {
  return mountGlide(stage, source, undefined);
}
