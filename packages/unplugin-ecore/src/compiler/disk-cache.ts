/** Keeps plain values for later processes. It may lose any of them. */
export interface DiskCache {
  read(key: string): unknown
  write(key: string, value: unknown): void
}

/**
 * Holds bytecode, parsed files and printed code. One cache serves the whole process: each entry records what it was
 * made from, so it is valid for any project.
 */
export let diskCache: DiskCache | undefined

export function useDiskCache(value: DiskCache | undefined): void {
  diskCache = value
}
