/** Far above what a repository or a plug-in needs. Past them, the search gives a warning and leaves the rest out. */
export const LIMITS = {
  folders: 200_000,
  /** Of an archive itself, and of all that it unpacks to. */
  archiveBytes: 256 * 1024 * 1024,
}

/** A file or folder that the search has to go without. */
export class Damage extends Error {}
