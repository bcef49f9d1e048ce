// Builds dist/. Arguments go to tsc: an install from git passes --noCheck, since it lacks the bundlers' types.
import { execFileSync } from 'node:child_process'
import { existsSync, rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))
// `npm pack` in a fresh clone comes here before anything is installed.
if (!existsSync('node_modules/typescript')) await import('./setup.mjs')

await import('./generate-built-ins.mjs')
rmSync('dist', { recursive: true, force: true })
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...process.argv.slice(2)], { stdio: 'inherit' })
