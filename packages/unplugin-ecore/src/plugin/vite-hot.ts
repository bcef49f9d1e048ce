import { NAME } from '../project/installation.js'
import type { JavaScript } from '../project/javascript.js'

/**
 * Has a model's module hand its classes to the runtime, which moves live objects over to them. The lines go last, so
 * the source map holds. Environments of one process may share the runtime, and each has classes of its own.
 */
export function withHotReload({ code, map }: JavaScript, environment: string, model: string): JavaScript {
  const [, metamodel] = /^export default (.+);$/m.exec(code)!
  // A name of the model that starts with a dollar gets an underscore at its end, so this one is free.
  const footer = [
    `import { modelHasRun as $$modelHasRun } from '${NAME}/support/hot';`,
    `$$modelHasRun(${JSON.stringify(`${environment} ${model}`)}, ${metamodel});`,
  ]
  return { code: `${code}${footer.join('\n')}\n`, map }
}

/** Has a document's module tell the runtime, which unlinks the objects of its last run from other documents. */
export function withDocumentReload({ code, map }: JavaScript, environment: string, file: string): JavaScript {
  const call = `documentHasRun(${JSON.stringify(`${environment} ${file}`)}, resource);`
  return { code: `${code}import { documentHasRun } from '${NAME}/support/hot';\n${call}\n`, map }
}
