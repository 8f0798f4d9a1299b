import type { Design } from '../design/model.js';

/** Where a design is kept, and where its code goes. */
export interface Project {
  readonly name: string;
  /** Whether generated code comes as a download, which cannot tell which files the user has. */
  readonly downloads: boolean;
  /** Resolves to false, having written nothing, if the file has changed. A second call then writes over that change. */
  save(text: string, overwrite: boolean): Promise<boolean>;
  /** The design on disk or, where there is none, one that the user picks. */
  open(): Promise<Design | undefined>;
  /** Resolves to a sentence on what was written. */
  generate(text: string, onlyCore: boolean): Promise<string>;
  /** Keeps the design over a reload of the page. Throws if it cannot. */
  keep(text: string, isModified: boolean): void;
}
