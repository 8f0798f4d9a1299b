export const CONTENDERS = ['floor', 'glide', 'glide-direct', 'damask', 'damask-no-mirror'] as const;
export type Contender = (typeof CONTENDERS)[number];

export interface ContenderSpec {
  readonly label: string;
  /** The module whose default export is a `MountGrid`, relative to bench/. */
  readonly module: string;
  /** What must be ready before its page loads: the library's build, or the packages of bench/peers. */
  readonly needs?: 'library' | 'peers';
  readonly readsCells: boolean;
}

export const CONTENDER_SPECS: Readonly<Record<Contender, ContenderSpec>> = {
  floor: { label: 'Floor: one fillRect', module: 'page/floor.ts', readsCells: false },
  glide: { label: 'Glide, default', module: 'peers/glide-default.ts', needs: 'peers', readsCells: true },
  'glide-direct': {
    label: 'Glide, direct',
    module: 'peers/glide-direct.ts',
    needs: 'peers',
    readsCells: true,
  },
  damask: { label: 'Damask', module: 'page/damask.ts', needs: 'library', readsCells: true },
  'damask-no-mirror': {
    label: 'Damask, no mirror',
    module: 'page/damask-no-mirror.ts',
    needs: 'library',
    readsCells: true,
  },
};
