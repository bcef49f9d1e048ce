import { rmSync } from 'node:fs'
import path from 'node:path'
import { writeAtomically } from '../../../runtime/src/io/files.js'
import { isGenerated, isSameText, readIfPresent } from './generated-files.js'
import { findPackage, NAME, ownFile } from './installation.js'
import { asImportedByTypeScript, isInside, isInstalled, isModel, relativeSpecifier } from './paths.js'
import type { Build, Project, Target } from './project.js'

export interface Written extends Build<string> {
  /** The declaration file, if it was created or changed. */
  readonly changed?: string
  /** Why it could not be written. */
  readonly problem?: string
}

/** Keeps the files `x.d.ecore.ts` of a project up to date. */
export class Declarations {
  private readonly project: Project
  private readonly folder: string | undefined

  constructor(project: Project, folder?: string) {
    this.project = project
    this.folder = folder && path.resolve(project.root, folder)
  }

  /** An installed package brings its own declarations, and is never written to. */
  covers(model: string): boolean {
    return !isInstalled(this.project.root, model)
  }

  build(model: string): Promise<Build<string>> {
    return this.project.build(model, this.targetFor(model))
  }

  async write(model: string): Promise<Written> {
    const build = await this.build(model)
    if (build.output === undefined) return build
    const file = this.fileOf(model)
    try {
      const existing = readIfPresent(file)
      if (isSameText(existing, build.output)) return build
      if (existing && !(await isGenerated(existing)))
        return { ...build, problem: `${file} was not generated, so it is left as it is. Delete it to get types.` }
      writeAtomically(file, build.output)
      return { ...build, changed: file }
    } catch (error) {
      return { ...build, problem: `${file} could not be written: ${(error as Error).message}` }
    }
  }

  /** For a model that is gone, so that its importers get a type error. */
  async remove(model: string): Promise<void> {
    const file = this.fileOf(model)
    if (await isGenerated(readIfPresent(file) ?? '')) rmSync(file, { force: true })
  }

  private fileOf(model: string): string {
    return this.placeOf(model).replace(/(\.ecore)?$/, '.d.ecore.ts')
  }

  /** Where the model seems to be for TypeScript. `rootDirs` lays the folder over the root, and over nothing else. */
  private placeOf(model: string): string {
    const { root } = this.project
    const isMirrored = this.folder && isInside(root, model) && this.covers(model)
    return isMirrored ? path.join(this.folder, path.relative(root, model)) : model
  }

  private targetFor(model: string): Target<string> {
    const place = this.placeOf(model)
    const specifierOf = (file: string): string =>
      relativeSpecifier(place, isModel(file) ? this.placeOf(file) : asImportedByTypeScript(file))
    // From a linked folder, the project's node_modules is out of sight.
    const needsPath = !findPackage(NAME, path.dirname(place)) && !!findPackage(NAME, this.project.root)
    const packageSpecifierOf = (subpath: string): string =>
      needsPath ? relativeSpecifier(place, ownFile(`${NAME}/${subpath}`)) : `${NAME}/${subpath}`
    return {
      key: JSON.stringify(['declarations', this.folder, packageSpecifierOf('support')]),
      emit: ({ emitDeclarations }, file) => emitDeclarations(file, { specifierOf, packageSpecifierOf }),
    }
  }
}
