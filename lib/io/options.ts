import { callback, limit, toggle, whole, words } from "../core/option_kinds.ts";
import { option } from "../core/options.ts";
import { READ_OPTIONS } from "../read/options.ts";

export const MOST_WORKERS = 256;

export const POOL_OPTIONS = {
  /** The threads to use. By default HYBRID_SIR_WORKERS, or else the cores, at most 8. */
  workers: option(whole(1, MOST_WORKERS)),
  /** Is told how many jobs are done. */
  onProgress: option(callback<(done: number, total: number) => void>()),
};

export const DOWNLOAD_OPTIONS = {
  /** How often a download is tried. */
  attempts: option(limit, { flag: false }),
  /** Gives up an attempt after this long without a byte. */
  timeoutMs: option(limit, { flag: false }),
  /** The first pause between attempts; it doubles. */
  pauseMs: option(limit, { flag: false }),
  /** Is told how many bytes of a file have arrived. */
  onProgress: option(callback<(file: string, received: number, total?: number) => void>()),
};

export const DATA_OPTIONS = {
  /** A folder or ZIP archive in which to look for the paper's data. */
  data: option(words("DIR")),
  /** The folder that keeps downloads. */
  cache: option(words("DIR"), { flag: false }),
  /** The address from which to download. */
  mirror: option(words("URL"), { flag: false }),
  /** Never download. HYBRID_SIR_OFFLINE=1 sets it too. */
  offline: option(toggle),
};

export const READING_OPTIONS = { ...READ_OPTIONS, ...DATA_OPTIONS, ...DOWNLOAD_OPTIONS };

export const VINTAGE_OPTIONS = {
  ...READING_OPTIONS,
  /** Reads only this many of the last versions. By default, all. */
  latest: option(limit, { flag: false }),
};
