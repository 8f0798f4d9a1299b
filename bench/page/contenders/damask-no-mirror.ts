import mountDamask from './damask.js';
import type { MountedGrid, TableSource } from '../mount-grid.js';

export default function mountWithoutMirror(stage: HTMLElement, source: TableSource): Promise<MountedGrid> {
  return mountDamask(stage, source, { accessibility: false });
}
