// Documents in Rollup, Rolldown and Vite. These hooks come after the app's plugins, which may have a use for the file.

import { isUtf8 } from 'node:buffer'
import path from 'node:path'
import type { Rolldown } from 'vite'
import { nodeHost } from '../compiler/host.js'
import { ASSET_QUERY, type Session } from './session.js'

type Context = Rolldown.PluginContext
type Compile = (context: Context, file: string, id: string) => Promise<Rolldown.SourceDescription | undefined>

/** Keeps most modules from the hooks. Which files are documents is known only once the root is. */
export const SURELY_CODE = /\.([cm]?[jt]sx?|css)(\?[^/\\]*)?$/

export function withoutQuery(id: string): string {
  return id.replace(/\?[^/\\]*$/, '')
}

export function documentHooks(sessionOf: () => Session, compile: Compile) {
  function documentOf(id: string): string | undefined {
    const file = withoutQuery(id)
    const isOurs = !id.startsWith('\0') && !ASSET_QUERY.test(id.slice(file.length))
    return isOurs && sessionOf().project.documents.has(file) ? path.resolve(file) : undefined
  }
  const filter = { id: { exclude: SURELY_CODE } }
  return {
    /** Rolldown by itself refuses a file that is not in UTF-8. */
    load(id: string): string | undefined {
      const file = documentOf(id)
      const bytes = file && nodeHost.readFile(file)
      return bytes && !isUtf8(bytes) ? Buffer.from(bytes).toString() : undefined
    },
    transform: {
      filter,
      handler(this: Context, code: string, id: string, meta?: { moduleType?: string }) {
        const file = documentOf(id)
        if (!file) return undefined
        const { documents } = sessionOf().project
        const isOurs = (meta?.moduleType ?? 'js') === 'js' ? documents.takes(file, code) : documents.isClaimed(file)
        return isOurs ? compile(this, file, id) : undefined
      },
    },
  }
}
