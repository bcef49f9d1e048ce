import { build } from 'esbuild'
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import ecore from 'unplugin-ecore/esbuild'
import { onTestFinished } from 'vitest'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
const require = createRequire(import.meta.url)

export const STRICT = {
  strict: true,
  noEmit: true,
  target: 'es2022',
  module: 'nodenext',
  types: [],
  // Checking TypeScript's own libraries would take most of each run.
  skipDefaultLibCheck: true,
  allowArbitraryExtensions: true,
  allowImportingTsExtensions: true,
}

/** A folder outside the checkout that has the package installed. It is removed when the test ends, or `atEnd`. */
export function createProject(files = {}, atEnd = onTestFinished) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'ecore-test-')))
  atEnd(() => rmSync(root, { recursive: true, force: true }))
  const project = {
    root,
    path: (file) => join(root, file),
    read: (file) => readFileSync(join(root, file), 'utf8'),
    write(more) {
      for (const [file, content] of Object.entries(more)) {
        mkdirSync(dirname(join(root, file)), { recursive: true })
        writeFileSync(join(root, file), content)
      }
    },
  }
  project.write({ 'package.json': '{ "type": "module" }', ...files })
  mkdirSync(project.path('node_modules'), { recursive: true })
  symlinkSync(ROOT, project.path('node_modules/unplugin-ecore'), 'junction')
  return project
}

/** Bundles source text with the real esbuild and the plugin, which also writes the declarations. */
export async function bundle(project, contents, { plugin, ...options } = {}) {
  const { outputFiles, warnings, metafile } = await build({
    stdin: { contents, resolveDir: project.root, loader: 'ts' },
    absWorkingDir: project.root,
    bundle: true,
    format: 'esm',
    write: false,
    logLevel: 'silent',
    plugins: [ecore(plugin)],
    ...options,
  })
  return { code: outputFiles[0].text, warnings, metafile }
}

/** Bundles source text, runs it, and returns its exports. */
export async function run(project, contents, options = {}) {
  // Declarations would be a second compilation, which nothing here reads.
  const plugin = { dts: false, ...options.plugin }
  const { code } = await bundle(project, contents, { ...options, plugin, format: 'iife', globalName: 'exported' })
  return new Function(`'use strict'; ${code}; return exported`)()
}

/** The lines of errors that the real `tsc` reports in these files. */
export function typeErrors(project, files, compilerOptions = {}, typescript = 'typescript') {
  project.write({
    'tsconfig.check.json': JSON.stringify({ compilerOptions: { ...STRICT, ...compilerOptions }, files }),
  })
  const tsc = join(dirname(require.resolve(`${typescript}/package.json`)), 'bin/tsc')
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    [tsc, '-p', 'tsconfig.check.json', '--pretty', 'false'],
    { cwd: project.root, encoding: 'utf8' },
  )
  const errors = stdout.split('\n').filter((line) => line.includes('error TS'))
  if (status !== 0 && !errors.length) throw new Error(`tsc failed: ${stdout}${stderr}`)
  return errors
}
