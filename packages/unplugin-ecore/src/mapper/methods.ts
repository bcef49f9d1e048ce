// The content mapper protocol of TypeScript 7.1, which typescript/schemas/contentmapper.schema.json describes.

import path from 'node:path'
import { isError } from '../common/diagnostics.js'
import { NAME } from '../common/installation.js'
import { CONFIG_FILE, isModel, relativeSpecifier } from '../common/paths.js'
import { nodeHost } from '../compiler/host.js'
import type { Diagnostic } from '../compiler/index.js'
import { Declarations } from '../outputs/declarations.js'
import { documentsIn, importedNamesIn, modelsIn, profilesIn } from '../project/find-files.js'
import { hashOf } from '../project/inputs.js'
import { Project } from '../project/project.js'
import { bytesOfText, diskHost, hostWith } from '../workspace/hosts.js'
import type { RpcMethods } from './json-rpc.js'

interface OpenProjectParams {
  projectHandle: string
  /** Empty for a project that has no tsconfig. */
  configFileName: string
  options?: object
}

interface TransformParams {
  projectHandle: string
  fileName: string
  content: string
}

/** TypeScript requires a numeric code, so the diagnostic's own code goes into the message. */
const CODE = 1

export function mapperMethods(): RpcMethods {
  const roots = new Map<string, string | undefined>()
  return {
    initialize: () => ({ positionEncoding: 'utf-16', diagnosticSource: 'ecore' }),

    async openProject({ projectHandle, configFileName, options }: OpenProjectParams) {
      const root = configFileName ? path.resolve(configFileName, '..') : undefined
      roots.set(projectHandle, root)
      return {
        ...(await dependenciesOf(root)),
        optionDiagnostics: Object.keys(options ?? {}).map((key) => ({
          path: [key],
          messageText: `${NAME} takes no options here. Put uriMap and dataTypes into ${CONFIG_FILE}.`,
          code: CODE,
        })),
      }
    },

    closeProject: ({ projectHandle }: OpenProjectParams) => void roots.delete(projectHandle),

    transform: ({ projectHandle, fileName, content }: TransformParams) =>
      transform(path.resolve(fileName), content, roots.get(projectHandle)),
  }
}

/**
 * TypeScript transforms a file again only when it or the configuration has changed. A model's types also depend on
 * other files, so all of those count as configuration.
 */
async function dependenciesOf(root: string | undefined) {
  if (!root) return { configIdentity: NAME }
  const project = new Project(root)
  const models = [...(await modelsIn(root)), ...(await profilesIn(root))]
  const builds = await Promise.all(models.map((model) => project.check(model)))
  const documents = await documentsIn(root, project.documents)
  const imported = documents.length ? await importedNamesIn(root) : undefined
  for (const document of documents.filter((file) => imported!.has(path.basename(file))))
    builds.push(await new Declarations(project).build(document))
  return {
    configIdentity: hashOf(JSON.stringify(builds.map(({ inputs }) => inputs))),
    watchedFiles: [...new Set(project.watchListOf(...builds).all)],
  }
}

async function transform(model: string, content: string, root = path.dirname(model)) {
  const realPath = nodeHost.realPath(model)
  const host = isAsSaved(model, content) ? diskHost : hostWith(new Map([[realPath, bytesOfText(content)]]))
  const project = new Project(root, {}, host)
  const { output, diagnostics } = await new Declarations(project).build(model)
  if (output !== undefined) return { text: output, extension: '.mts' }
  if (project.documents.has(model) && !(await importedNamesIn(root)).has(path.basename(model)))
    return { text: 'export {}\n', extension: '.mts' }

  // Import the other models that have errors, so that TypeScript reports those at their own lines.
  const errors = diagnostics.filter(isError)
  const others = errors.filter(({ file }) => file !== realPath && isModel(file))
  const imports = others.map(({ file }) => `import type {} from ${JSON.stringify(relativeSpecifier(model, file))}\n`)
  return {
    text: `${[...new Set(imports)].join('')}export {}\n`,
    extension: '.mts',
    diagnostics: errors.map((error) =>
      error.file === realPath ? atItsPosition(error, content) : atTheTop(error, root),
    ),
  }
}

/** Whether `content` is not an unsaved edit. A saved file is read again: TypeScript decodes only UTF-8 and UTF-16. */
function isAsSaved(model: string, content: string): boolean {
  const bytes = nodeHost.readFile(model)
  const normalised = (text: string): string => text.replace(/[\ufeff\ufffd]/g, '')
  return ['utf-8', 'utf-16le', 'utf-16be'].some(
    (encoding) => bytes && normalised(new TextDecoder(encoding).decode(bytes)) === normalised(content),
  )
}

function atItsPosition({ line, column, code, message, hint }: Diagnostic, content: string) {
  const lines = content.split(/(?<=\n|\r(?!\n))/, line - 1)
  const start = Math.min(lines.join('').length + column - 1, content.length)
  const length = /^(?:[^\s=]+="[^"]*"|\S*)/.exec(content.slice(start))![0].length
  return { messageText: `${message} ${hint} [${code}]`, start, length, code: CODE }
}

function atTheTop({ file, line, column, code, message }: Diagnostic, root: string) {
  const messageText = `This file depends on ${path.relative(root, file)}:${line}:${column}: ${message} [${code}]`
  return { messageText, start: 0, length: 0, code: CODE }
}
