/** Keeps plain values for later processes. It may lose any of them. */
export interface DiskCache {
  read(key: string): unknown
  write(key: string, value: unknown): void
}

/**
 * For what a process works out once, whichever project asks: compiled libraries and parsed files. Each value says what
 * it was made from, so any project's shelf will do.
 */
export let diskCache: DiskCache | undefined

export function useDiskCache(value: DiskCache | undefined): void {
  diskCache = value
}
