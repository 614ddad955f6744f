// The builder writes this value into sw.js.
declare const RELEASE: {
  /** The folder that holds the release's code and styles. */
  folder: string;
  /** Every file to cache, with its integrity hash where it has one. */
  files: Record<string, string>;
  /** Whether the development server built it. */
  live: boolean;
};
