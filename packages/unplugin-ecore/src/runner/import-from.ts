import { pathToFileURL } from 'node:url'
import type { ResolveResult } from 'esbuild'
import { NAME } from '../common/installation.js'
import { addHooks } from '../hooks/register.js'

/** Imports a `file:` URL or a package, as a module in `folder` would. */
export async function importFrom(folder: string, specifier: string): Promise<unknown> {
  const url = specifier.startsWith('file:') ? specifier : await resolvePackage(folder, specifier)
  if (/\.m?ts$/.test(url) && !(process.features as { typescript?: unknown }).typescript) addHooks()
  return import(url)
}

/** Resolves with esbuild: `import` resolves only from the calling file, and `require.resolve` uses other conditions. */
async function resolvePackage(resolveDir: string, specifier: string): Promise<string> {
  const { build } = await import('esbuild')
  let found: ResolveResult | undefined
  await build({
    platform: 'node',
    conditions: [],
    write: false,
    plugins: [
      {
        name: NAME,
        setup: ({ onStart, resolve }) =>
          onStart(async () => void (found = await resolve(specifier, { resolveDir, kind: 'import-statement' }))),
      },
    ],
  })
  if (!found?.path)
    throw new Error(`The option dataTypes names ${specifier}, which cannot be found from ${resolveDir}.`)
  return found.external ? found.path : pathToFileURL(found.path).href
}
