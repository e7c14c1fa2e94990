type Inputs = Record<string, string>;

interface Settings {
  units: string;
  edition: string;
  lang: string;
}

/** Never changed in place: a new object is how the engine knows that it must calculate again. */
interface Design extends Settings {
  case: string;
  inputs: Inputs;
  project: string;
  member: string;
  exercise: boolean;
}

interface SavedDesign {
  v: number;
  id: string;
  name: string;
  saved: string;
  design: Design;
}

/** One file of dist/. Its address holds a hash of its content. */
interface BuiltFile {
  url: string;
  integrity: string;
  size: number;
}

/** A file to download, which is checked if its hash is known. */
type WantedFile = Pick<BuiltFile, "url"> & Partial<BuiltFile>;

interface Calculated {
  state: "done" | "invalid";
  html: string;
  brief: string;
  errors: Record<string, string>;
  /** The verdict stands, but the search for a size that works is still to be made. */
  unfinished?: boolean;
  /** Only in an example that was calculated at build time. */
  figures?: string[];
  live?: string;
}

interface CaseView {
  title: string;
  html: string;
  example: Inputs;
  /** The inputs of every worked example. */
  examples: Inputs[];
}

interface Views {
  header: string;
  footer: string;
  home: string;
  designs: string;
  missing: string;
  cases: Record<string, CaseView>;
}

declare module "pyodide/pyodide.asm.mjs";
declare module "pyodide/pyodide-lock.json";
