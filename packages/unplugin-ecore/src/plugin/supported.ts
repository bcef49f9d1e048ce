import { readFileSync } from 'node:fs'
import path from 'node:path'
import { findPackage, NAME } from '../project/installation.js'

/** The webpack and the Rollup before these build without a word, and their output does not run. */
const OLDEST = {
  Vite: '6',
  esbuild: '0.17',
  webpack: '5.71',
  Rspack: '1',
  Rollup: '3.3',
  'Next.js': '15.3',
}

/** Throws for a version of a tool that lacks what the plugin needs. `0` stands for one too old to say which it is. */
export function checkVersion(tool: keyof typeof OLDEST, version: string | undefined): void {
  if (version === undefined || isAtLeast(version, OLDEST[tool])) return
  const found = version === '0' ? 'an older one' : `${tool} ${version}`
  throw new Error(`${NAME} needs ${tool} ${OLDEST[tool]} or later, and this is ${found}. Update ${tool}.`)
}

export function installedVersion(name: string, root: string): string | undefined {
  const folder = findPackage(name, root)
  return folder && JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8')).version
}

/** Compares the numbers of two versions such as `5.1.0`, whatever follows them. */
export function isAtLeast(version: string, least: string): boolean {
  // `localeCompare` can do this too, but its first call takes over 10 ms.
  const numbers = /^[\d.]*/.exec(version)![0].split('.')
  const differences = least.split('.').map((number, i) => Number(numbers[i] ?? 0) - Number(number))
  return (differences.find(Boolean) ?? 0) >= 0
}
