// The search of a workspace leaves out node_modules, where the metamodel of a document may well be.

import { existsSync } from 'node:fs'
import path from 'node:path'
import { nodeHost } from '../compiler/host.js'
import { modelLibrariesOf } from '../plugin/libraries.js'
import { findPackage } from '../project/installation.js'
import { ancestorsOf, isInstalled } from '../project/paths.js'
import type { Project } from '../project/project.js'

const ofProjects = new WeakMap<Project, string[]>()

/** The folders of the packages to search: that of the document itself, and those that are built on unplugin-ecore. */
export function packagesToSearch(document: string, project: Project): string[] {
  const { root } = project
  if (!ofProjects.has(project)) ofProjects.set(project, librariesOf(root))
  const isPackage = (folder: string) => isInstalled(root, folder) && existsSync(path.join(folder, 'package.json'))
  const own = ancestorsOf(path.dirname(document)).find(isPackage)
  return [...ofProjects.get(project)!, ...(own ? [own, ...librariesOf(own)] : [])]
}

function librariesOf(folder: string): string[] {
  return modelLibrariesOf(folder)
    .flatMap((name) => findPackage(name, folder) ?? [])
    .map(nodeHost.realPath)
}
