// Loading ts-morph takes longer than most compilations, so all that needs it is imported on first use.

import type { ModelFile } from '../model/types.js'
import { rulesOf } from '../rules/index.js'
import type { EmitOptions } from './options.js'

export async function emitTypeScript(file: ModelFile, options: EmitOptions): Promise<string> {
  const { print } = await import('./print.js')
  return print(file, 'source', options, await rulesOf(file)).text
}

export async function emitDeclarations(file: ModelFile, options: EmitOptions): Promise<string> {
  const { print } = await import('./print.js')
  return print(file, 'declarations', options, await rulesOf(file)).text
}

export async function emitJavaScript(file: ModelFile, options: EmitOptions): Promise<{ code: string; map: string }> {
  const [{ print }, { toJavaScript }] = await Promise.all([import('./print.js'), import('./javascript.js')])
  const { text, scope } = print(file, 'runtime', options, await rulesOf(file))
  return toJavaScript(text, scope)
}
