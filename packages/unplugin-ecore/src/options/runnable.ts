import type { ResourceSet } from '#runtime/documents/sets/resource-set'

/** A transformation, chain or generator of `unplugin-ecore/transform`, as far as it takes to run one. */
export interface Runnable {
  readonly inputNames: readonly string[]
  readonly outputNames: readonly string[]
  run(
    inputs: Record<string, string>,
    options: { out: string | undefined; uriMap: Record<string, string> | undefined },
  ): Promise<{
    text: string
    files: ReadonlyMap<string, string>
    written: readonly string[]
    resourceSet: ResourceSet
    trace: { save(path: string): Promise<void> }
  }>
}

/** By its shape, since a bundled config file may hold a copy of the runtime. */
export function isRunnable(value: unknown): value is Runnable {
  const candidate = value as Partial<Runnable> | undefined
  return typeof candidate?.run === 'function' && Array.isArray(candidate.inputNames)
}
