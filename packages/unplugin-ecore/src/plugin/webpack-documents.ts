// The document loader for webpack and Rspack. It runs after the app's loaders, which may handle the file instead.

interface DocumentLoaderContext {
  getOptions(): DocumentLoaderOptions
  async(): (error: Error | null, content?: string | Uint8Array, map?: unknown, meta?: unknown) => void
}

export interface DocumentLoaderOptions {
  /** Returns the code, or undefined if the app's loaders have handled the file. */
  load(context: unknown, content: Uint8Array): Promise<string | undefined>
}

export const raw = true

export default function loader(this: DocumentLoaderContext, content: Uint8Array, map: unknown, meta: unknown): void {
  const done = this.async()
  this.getOptions()
    .load(this, content)
    .then((code) => (code === undefined ? done(null, content, map, meta) : done(null, code)), done)
}
