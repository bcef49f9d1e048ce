// The compiler keeps the bytecode of ts-morph in each project's cache. Making it is a third of a short process, so it
// is made once for the run, and copied into the projects that start one.
import { execFileSync } from 'node:child_process'
import { cpSync, mkdtempSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { eClass, ecore } from './ecore-text.js'

const BIN = fileURLToPath(new URL('../../dist/unplugin-ecore/src/bin.js', import.meta.url))
const CACHE = 'node_modules/.cache/unplugin-ecore'
const MIN_BYTECODE_BYTES = 300_000

/** Vitest calls it for the run, and again for each of its projects. */
export function setup() {
  if (process.env.TEST_BYTECODE) return undefined
  const root = mkdtempSync(join(tmpdir(), 'ecore-bytecode-'))
  mkdirSync(join(root, CACHE), { recursive: true })
  writeFileSync(join(root, 'model.ecore'), ecore(eClass('A')))
  execFileSync(process.execPath, [BIN, 'types', 'model.ecore'], { cwd: root, stdio: 'pipe' })
  for (const name of readdirSync(join(root, CACHE)))
    if (statSync(join(root, CACHE, name)).size < MIN_BYTECODE_BYTES) rmSync(join(root, CACHE, name))
  process.env.TEST_BYTECODE = join(root, CACHE)
  return () => rmSync(root, { recursive: true })
}

export function copyBytecodeTo(root) {
  cpSync(process.env.TEST_BYTECODE, join(root, CACHE), { recursive: true, force: false })
}
