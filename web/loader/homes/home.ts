/** Where the running copy of the app came from. Each build takes "#home" from one file of this folder. */
export interface Home {
  /** The whole site, with its last slash. */
  folder?: string;
  /** A page that is the whole app, for where there is no folder. */
  page?: string;
  /** The standalone script. */
  script?: string;
  /** That script's text, which is in ASCII and safe inside a <script> element. */
  scriptText(): Promise<string>;
}

/** The folder of a file that still has its own name. A bundler renames files, and takes only those it sees used. */
export function folderOf(address: string | undefined, name: string): string | undefined {
  return address && new URL(address).pathname.endsWith(`/${name}`) ? new URL(".", address).href : undefined;
}

/** Undefined for an address that another page could not load, such as the data: of an inlined file. */
export const ifLoadable = (address?: string): string | undefined =>
  address && /^(https?|file):/.test(address) ? address : undefined;
