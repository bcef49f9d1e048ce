// `node build.mjs ROOT ENTRY` builds as a user's script would, and prints its peak memory in megabytes.
import { build } from 'esbuild'
import ecore from 'unplugin-ecore/esbuild'

const [absWorkingDir, entry] = process.argv.slice(2)
await build({
  absWorkingDir,
  entryPoints: [entry],
  bundle: true,
  format: 'esm',
  outdir: 'out',
  logLevel: 'error',
  plugins: [ecore()],
})
console.log(process.resourceUsage().maxRSS / 1000)
