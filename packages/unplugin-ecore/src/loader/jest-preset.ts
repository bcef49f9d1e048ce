import { fileURLToPath } from 'node:url'
import { withSlashes } from '../common/paths.js'
import { modelLibrariesOf } from '../common/installation.js'
import { DocumentFiles } from '../project/document-files.js'

const TRANSFORMER = fileURLToPath(new URL('./jest-transformer.js', import.meta.url))
const OWN_FILES = withSlashes(fileURLToPath(new URL('../../..', import.meta.url)))
const BY_EXTENSION = /\.(ecore|profile\.uml|xmi)$/
const JEST_EXTENSIONS = ['js', 'mjs', 'cjs', 'jsx', 'ts', 'mts', 'cts', 'tsx', 'json', 'node']

const escape = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&')

export function jestPreset(root: string) {
  const documents = new DocumentFiles(root)
  const own = [BY_EXTENSION, ...documents.patterns].map(({ source }) => source).join('|')
  // Jest parses `.json` files itself, whatever a transformer returns.
  const extensions = [...new Set(['.ecore', '.uml', ...documents.extensions])].filter(
    (extension) => extension !== '.json',
  )
  const folders = [OWN_FILES, ...modelLibrariesOf(root).map((name) => `/node_modules/${name}/`)]
  const modules = String.raw`(${folders.map(escape).join('|')}).*\.m?js$`
  return {
    // The last entry is Jest's default, which setting `transform` would remove.
    transform: { [own]: TRANSFORMER, [modules]: TRANSFORMER, '\\.[jt]sx?$': 'babel-jest' },
    transformIgnorePatterns: [`^(?!.*(${own}|${modules})).*/node_modules/`],
    extensionsToTreatAsEsm: extensions,
    // Jest watches only the files with these extensions.
    moduleFileExtensions: [...JEST_EXTENSIONS, ...extensions.map((extension) => extension.slice(1))],
  }
}
