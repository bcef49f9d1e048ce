import { fileURLToPath } from 'node:url'
import { modelLibrariesOf } from '../plugin/libraries.js'
import { withSlashes } from '../project/paths.js'

const TRANSFORMER = fileURLToPath(new URL('./jest-transformer.js', import.meta.url))
const OWN_FILES = withSlashes(fileURLToPath(new URL('../../..', import.meta.url)))
const MODEL = String.raw`\.(ecore|profile\.uml)$`

const escape = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&')

export function jestPreset(root: string) {
  const folders = [OWN_FILES, ...modelLibrariesOf(root).map((name) => `/node_modules/${name}/`)]
  const modules = String.raw`(${folders.map(escape).join('|')}).*\.m?js$`
  return {
    // The last is Jest's own default, which any `transform` replaces.
    transform: { [MODEL]: TRANSFORMER, [modules]: TRANSFORMER, '\\.[jt]sx?$': 'babel-jest' },
    transformIgnorePatterns: [`^(?!.*(${MODEL}|${modules})).*/node_modules/`],
    extensionsToTreatAsEsm: ['.ecore', '.uml'],
    // Jest watches only the files with these endings. All but the last two are its defaults.
    moduleFileExtensions: ['js', 'mjs', 'cjs', 'jsx', 'ts', 'mts', 'cts', 'tsx', 'json', 'node', 'ecore', 'uml'],
  }
}
