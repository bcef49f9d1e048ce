// `node scripts/conformance.mjs CHECK [ARGUMENTS]` runs a check that lies beside the checkout, and fails on any
// difference that is not listed here.
import { spawnSync } from 'node:child_process'

const KNOWN = [
  // The edits are traced by EMF's dynamic objects, which ignore `subsets`. Eclipse UML2 keeps them, and so do we.
  /^FAIL (edits|undo) uml\/org\.eclipse\.uml2\.uml\/model\/UML\.ecore: (step \d+ |\w+\.\w+ takes a value that it holds)/,
  // They ignore `redefines` too: a feature that the file leaves empty reads here as the one that redefines it.
  /^FAIL xmi uml\/org\.eclipse\.uml2\.uml\/model\/UML\.ecore\.xmi: \w+\.\w+ does not hold objects \[\]$/,
  // This profile is applied to itself. The check reorders its own definition, and with that the keys that it compares.
  /^FAIL edits uml2\/\S+\/Ecore\.profile\.uml: it opens as .*\{"annotations":\[\],"xmlName":"annotation"/,
  // Node 20 compares prototypes. A plain array with methods of its own takes 3 µs to make, and a subclass 0.05.
  /^FAIL runtime\/list-not-deep-equal-on-node-20: .*strictly deep-equal/,
  // The case expects no output, and webpack prints this line after any clean build.
  /^FAIL tools\/webpack-catch-all: .*\+ 'webpack compiled successfully' - ''$/,
]

const { status, stdout } = spawnSync(process.execPath, process.argv.slice(2), {
  encoding: 'utf8',
  stdio: ['ignore', 'pipe', 'inherit'],
})
const lines = stdout.trimEnd().split('\n')
const isKnown = (line) => KNOWN.some((pattern) => pattern.test(line))
const failures = lines.filter((line) => line.startsWith('FAIL '))
for (const line of lines) console.log(isKnown(line) ? line.replace('FAIL', 'known') : line)

// A check that has crashed has not printed its counts.
const hasCounts = /^[\w ]+ \d+\/\d+/.test(lines.at(-1))
process.exitCode = status === 0 || (hasCounts && failures.length > 0 && failures.every(isKnown)) ? 0 : 1
