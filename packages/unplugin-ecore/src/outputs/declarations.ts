import { rmSync } from 'node:fs'
import path from 'node:path'
import { writeAtomically } from '#runtime/common/files'
import { isUnpacked } from '../common/cache-folder.js'
import { isGenerated, isSameText, readIfPresent } from '../common/generated-files.js'
import { findPackage, NAME, ownFile } from '../common/installation.js'
import {
  asImportedByTypeScript,
  isInside,
  isInstalled,
  isModel,
  relativeSpecifier,
  withSlashes,
} from '../common/paths.js'
import { nodeHost } from '../compiler/host.js'
import { isStandIn } from '../project/document-files.js'
import type { Build, Project } from '../project/project.js'
import { buildModule, type ModuleTarget } from './module.js'
import { adviseOnTsconfig } from './tsconfig.js'

export interface Written extends Build<string> {
  /** Absent if the model has errors. */
  readonly outcome?: 'unchanged' | 'written' | 'refused'
  /** Why it was refused, and what else keeps TypeScript from finding the types. */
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

  /** An installed package brings its own declarations, and is never written to. */
  covers(model: string): boolean {
    return (!isInstalled(this.project.root, model) || isUnpacked(model)) && !isStandIn(model)
  }

  build(model: string): Promise<Build<string>> {
    return buildModule(this.project, model, this.targetFor(model))
  }

  async write(model: string): Promise<Written> {
    const build = await this.build(model)
    if (build.output === undefined) return { ...build, notices: [] }
    const { outcome, problem } = await save(this.fileOf(model), build.output)
    const notices = [problem, await adviseOnTsconfig(model)].filter((notice) => notice !== undefined)
    return { ...build, outcome, notices }
  }

  /** For a model that is gone, so that its importers get a type error. */
  async remove(model: string): Promise<void> {
    const file = this.fileOf(model)
    if (await isGenerated(readIfPresent(file) ?? '')) rmSync(file, { force: true })
  }

  private fileOf(model: string): string {
    if (this.project.documents.has(model)) return this.placeOf(model).replace(/\.[^.]+$/, '.d$&.ts')
    return this.placeOf(model).replace(/(?:\.(ecore|uml))?$/, (_, ending = 'ecore') => `.d.${ending}.ts`)
  }

  /** Where the model seems to be for TypeScript. `rootDirs` lays the folder over the root, and over nothing else. */
  private placeOf(stated: string): string {
    const { root } = this.project
    // A linked folder has two paths, and both must give one text.
    const model = path.join(nodeHost.realPath(path.dirname(stated)), path.basename(stated))
    const isMirrored = this.folder && isInside(root, model) && !isInstalled(root, model)
    return isMirrored ? path.join(this.folder, path.relative(root, model)) : model
  }

  private targetFor(model: string): ModuleTarget<string> {
    const { root } = this.project
    const place = this.placeOf(model)
    // From a linked folder, the project's node_modules is out of sight, and the way back depends on the way there.
    const isCutOff = !findPackage(NAME, path.dirname(place)) && !!findPackage(NAME, root)
    const moduleSpecifierOf = (file: string): string => (isCutOff ? withSlashes(file) : relativeSpecifier(place, file))
    const specifierOf = (file: string): string =>
      isModel(file) ? relativeSpecifier(place, this.placeOf(file)) : moduleSpecifierOf(asImportedByTypeScript(file))
    const packageSpecifierOf = (subpath: string): string =>
      isCutOff ? moduleSpecifierOf(ownFile(`${NAME}/${subpath}`)) : `${NAME}/${subpath}`
    return {
      key: JSON.stringify(['declarations', this.folder, place, packageSpecifierOf('support')]),
      emit: ({ emitDeclarations }, file, reuse) => emitDeclarations(file, { specifierOf, packageSpecifierOf }, reuse),
      emitDocument: ({ emitDeclarations }, document) => emitDeclarations(document, { specifierOf, packageSpecifierOf }),
    }
  }
}

async function save(file: string, text: string): Promise<{ outcome: Written['outcome']; problem?: string }> {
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
