// Installs the workspace with a pinned pnpm, so that a fresh clone needs only Node and npm.
import { execSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const PNPM = 'pnpm@10.34.10'
const root = new URL('..', import.meta.url)
const stamp = new URL('node_modules/.installed-lockfile', root)
const lockfile = createHash('sha256')
  .update(readFileSync(new URL('pnpm-lock.yaml', root)))
  .digest('hex')

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lockfile) {
  execSync(`npx --yes ${PNPM} install --frozen-lockfile`, { cwd: fileURLToPath(root), stdio: 'inherit' })
  writeFileSync(stamp, lockfile)
}
