import nativePath, { type PlatformPath } from 'node:path'
import { fileURLToPath } from 'node:url'

export const CONFIG_FILE = 'ecore.config.json'
export const MODEL_FILE = /\.(?:ecore|profile\.uml)$/

export function isModel(file: string): boolean {
  return MODEL_FILE.test(file)
}

/** The path of a `file:` URL. Undefined for any other URI. */
export function fileAt(uri: string | undefined): string | undefined {
  return uri?.startsWith('file:') ? fileURLToPath(uri) : undefined
}

/** The folder and those above it, nearest first. */
export function ancestorsOf(folder: string, path: PlatformPath = nativePath): string[] {
  const parent = path.dirname(folder)
  return parent === folder ? [folder] : [folder, ...ancestorsOf(parent, path)]
}

export function isInside(folder: string, file: string, path: PlatformPath = nativePath): boolean {
  const relative = path.relative(folder, file)
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative)
}

/** Whether the file is in node_modules, counting from `root`, which may itself be in node_modules. */
export function isInstalled(root: string, file: string, path: PlatformPath = nativePath): boolean {
  return path.relative(root, file).split(path.sep).includes('node_modules')
}

export function withSlashes(file: string, path: PlatformPath = nativePath): string {
  return file.replaceAll(path.sep, '/')
}

/** The specifier by which `importer` imports `target`. It is absolute if they are on different drives. */
export function relativeSpecifier(importer: string, target: string, path: PlatformPath = nativePath): string {
  const relative = path.relative(path.dirname(importer), target)
  const specifier = withSlashes(relative, path)
  return specifier.startsWith('../') || path.isAbsolute(relative) ? specifier : `./${specifier}`
}

/** TypeScript expects `x.ts` to be imported as `x.js`. */
export function asImportedByTypeScript(file: string): string {
  return file.replace(/\.([cm]?)tsx?$/, '.$1js')
}

/** The files that an import may mean, as bundlers and TypeScript read it. */
export function moduleCandidates(stated: string): string[] {
  if (/\.[cm]?tsx?$/.test(stated)) return [stated]
  if (/\.[cm]?js$/.test(stated)) return [stated, stated.replace(/js$/, 'ts')]
  return ['', '.ts', '.js', '.mts', '.mjs', '/index.ts', '/index.js'].map((ending) => stated + ending)
}
