import { version } from '../../package.json';

/** The versions of the toolkit that generated code works with. */
export const PUBLISHED_RANGE: string = `^${version}`;
