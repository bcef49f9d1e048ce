import { jestPreset } from './loader/jest-preset.js'

/** Lets Jest import `.ecore` files: `preset: 'unplugin-ecore/jest'`. */
const preset: {
  transform: Record<string, string>
  transformIgnorePatterns: string[]
  extensionsToTreatAsEsm: string[]
  moduleFileExtensions: string[]
} = jestPreset(process.cwd())

export { preset as default, preset as 'module.exports' }
