export interface CacheOptions {
  /** Entries in this process. Default: 10,000. */
  max?: number;
  /** Their size together. Default: 64 MiB. */
  maxBytes?: number;
}
