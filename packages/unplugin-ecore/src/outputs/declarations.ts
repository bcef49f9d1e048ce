import { rmSync } from 'node:fs'
import path from 'node:path'
import type { TsConfigResult } from 'get-tsconfig'
import { writeAtomically } from '#runtime/common/files'
import { isGenerated, isSameText, readIfPresent } from '../common/files.js'
import { findPackage, isUnpacked, NAME, ownFile } from '../common/installation.js'
import {
  ancestorsOf,
  asImportedByTypeScript,
  isInside,
  isInstalled,
  isModel,
  relativeSpecifier,
  withSlashes,
} from '../common/paths.js'
import { addIfNew } from '../compiler/collections.js'
import { nodeHost } from '../compiler/host.js'
import { isStandIn } from '../project/document-files.js'
import type { Build, Project } from '../project/project.js'
import { buildModule, type ModuleTarget } from './module.js'

export interface DeclarationResult extends Build<string> {
  /** Absent if the model has errors. */
  readonly outcome?: 'unchanged' | 'written' | 'refused'
  /** Why writing was refused, and anything else that keeps TypeScript from finding the types. */
  readonly notices: readonly string[]
}

/** Keeps the files `x.d.ecore.ts` and `x.d.xmi.ts` of a project up to date. */
export class Declarations {
  private readonly project: Project
  private readonly folder: string | undefined

  constructor(project: Project, folder?: string) {
    this.project = project
    this.folder = folder && path.resolve(project.root, folder)
  }

  /** Whether to write declarations for the model. An installed package ships its own. */
  covers(model: string): boolean {
    return (!isInstalled(this.project.root, model) || isUnpacked(model)) && !isStandIn(model)
  }

  build(model: string): Promise<Build<string>> {
    return buildModule(this.project, model, this.targetFor(model))
  }

  async write(model: string): Promise<DeclarationResult> {
    const build = await this.build(model)
    if (build.output === undefined) return { ...build, notices: [] }
    const { outcome, problem } = await save(this.fileOf(model), build.output)
    const notices = [problem, await adviseOnTsconfig(model)].filter((notice) => notice !== undefined)
    return { ...build, outcome, notices }
  }

  /** Removes the declarations of a deleted model, so that its importers get a type error. */
  async remove(model: string): Promise<void> {
    const file = this.fileOf(model)
    if (await isGenerated(readIfPresent(file) ?? '')) rmSync(file, { force: true })
  }

  private fileOf(model: string): string {
    if (this.project.documents.has(model)) return this.virtualPathOf(model).replace(/\.[^.]+$/, '.d$&.ts')
    return this.virtualPathOf(model).replace(/(?:\.(ecore|uml))?$/, (_, ending = 'ecore') => `.d.${ending}.ts`)
  }

  /** The model's path as TypeScript sees it. With `rootDirs`, the output folder mirrors only the project's root. */
  private virtualPathOf(stated: string): string {
    const { root } = this.project
    // Resolve symlinks, so that every path to the model gives the same declarations.
    const model = path.join(nodeHost.realPath(path.dirname(stated)), path.basename(stated))
    const isMirrored = this.folder && isInside(root, model) && !isInstalled(root, model)
    return isMirrored ? path.join(this.folder, path.relative(root, model)) : model
  }

  private targetFor(model: string): ModuleTarget<string> {
    const { root } = this.project
    const virtualPath = this.virtualPathOf(model)
    // A symlinked folder cannot see the project's node_modules, and a relative path out of it would be ambiguous.
    const needsAbsolutePaths = !findPackage(NAME, path.dirname(virtualPath)) && !!findPackage(NAME, root)
    const moduleSpecifierOf = (file: string): string =>
      needsAbsolutePaths ? withSlashes(file) : relativeSpecifier(virtualPath, file)
    const specifierOf = (file: string): string =>
      isModel(file)
        ? relativeSpecifier(virtualPath, this.virtualPathOf(file))
        : moduleSpecifierOf(asImportedByTypeScript(file))
    const packageSpecifierOf = (subpath: string): string =>
      needsAbsolutePaths ? moduleSpecifierOf(ownFile(`${NAME}/${subpath}`)) : `${NAME}/${subpath}`
    return {
      key: JSON.stringify(['declarations', this.folder, virtualPath, packageSpecifierOf('support')]),
      emit: ({ emitDeclarations }, file, reuse) => emitDeclarations(file, { specifierOf, packageSpecifierOf }, reuse),
      emitDocument: ({ emitDeclarations }, document) => emitDeclarations(document, { specifierOf, packageSpecifierOf }),
    }
  }
}

async function save(file: string, text: string): Promise<{ outcome: DeclarationResult['outcome']; problem?: string }> {
  try {
    const existing = readIfPresent(file)
    if (isSameText(existing, text)) return { outcome: 'unchanged' }
    if (existing && !(await isGenerated(existing)))
      return {
        outcome: 'refused',
        problem: `${file} was not generated, so it is left as it is. Delete it to get types.`,
      }
    writeAtomically(file, text)
    return { outcome: 'written' }
  } catch (error) {
    return { outcome: 'refused', problem: `${file} could not be written: ${(error as Error).message}` }
  }
}

const seenFolders = new Set<string>()
const advisedFiles = new Set<string>()

/** The setting that the model's tsconfig lacks for TypeScript to find the types. Returned once per tsconfig. */
async function adviseOnTsconfig(model: string): Promise<string | undefined> {
  const folder = path.dirname(model)
  if (!addIfNew(seenFolders, folder)) return undefined
  // A broken tsconfig is for TypeScript to report.
  const tsconfig = await tsconfigFor(folder).catch(() => undefined)
  if (!tsconfig || findsTypes(tsconfig) || !addIfNew(advisedFiles, tsconfig.path)) return undefined
  return `For TypeScript to find the types of .ecore files, add this line to "compilerOptions" in ${tsconfig.path}:\n  "allowArbitraryExtensions": true,`
}

/** Follows project references, since tsconfig.json may contain nothing else, as in Vite's templates. */
async function tsconfigFor(folder: string): Promise<TsConfigResult | undefined> {
  const text = ancestorsOf(folder)
    .map((ancestor) => readIfPresent(path.join(ancestor, 'tsconfig.json')))
    .find((found) => found !== undefined)
  if (text === undefined) return undefined
  // The usual case needs no parser. Referenced projects do not inherit the option.
  if (/^\s*"allowArbitraryExtensions":\s*true/m.test(text) && !text.includes('"references"')) return undefined
  const { createFilesMatcher, getTsconfig, parseTsconfig } = await import('get-tsconfig')
  const nearest = getTsconfig(folder)
  if (!nearest) return undefined
  const referenced = (nearest.config.references ?? []).map((reference) => {
    const target = path.resolve(path.dirname(nearest.path), reference.path)
    const file = target.endsWith('.json') ? target : path.join(target, 'tsconfig.json')
    return { path: file, config: parseTsconfig(file) }
  })
  const candidates = [nearest, ...referenced]
  const includesFolder = (tsconfig: TsConfigResult): unknown => createFilesMatcher(tsconfig)(path.join(folder, 'a.ts'))
  return candidates.find(includesFolder) ?? candidates.find(findsTypes) ?? referenced[0] ?? nearest
}

function findsTypes({ config }: TsConfigResult): boolean {
  const { contentMappers = [] } = config as { contentMappers?: { package?: string }[] }
  return !!config.compilerOptions?.allowArbitraryExtensions || contentMappers.some((mapper) => mapper.package === NAME)
}
