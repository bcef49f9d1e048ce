// Builds dist/, which is all that the package ships.
import { execFileSync } from 'node:child_process'
import { existsSync, rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))
// `npm pack` in a fresh clone comes here before anything is installed.
if (!existsSync('node_modules/typescript')) await import('./setup.mjs')

await import('./generate-built-ins.mjs')
rmSync('dist', { recursive: true, force: true })
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' })
