/** Far above what published metamodels need. Past them, the compiler refuses rather than exhausts the machine. */
export const LIMITS = {
  fileBytes: 128 * 1024 * 1024,
  elementDepth: 200,
  classes: 30_000,
  inheritanceDepth: 5_000,
}
