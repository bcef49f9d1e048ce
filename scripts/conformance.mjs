// Runs the comparison with EMF that lies beside the checkout, with the arguments given, and fails on any difference
// that is not listed here.
import { spawnSync } from 'node:child_process'

const KNOWN = [
  // EMF takes a root that has a feature named `href` for a proxy, and the check's dump leaves proxies out. In
  // `<xmi:XMI><d:Link href="a"/><d:Book/></xmi:XMI>` it counts one root, where EMF's resource and ours have two.
  /^FAIL xmi zoo\/(ATOM|CML)\.ecore\.xmi: \d+ roots; EMF has \d+$/,
]

const check = ['../shared/conformance/check.mjs', ...process.argv.slice(2)]
const { status, stdout } = spawnSync(process.execPath, check, {
  encoding: 'utf8',
  stdio: ['ignore', 'pipe', 'inherit'],
})
const lines = stdout.trimEnd().split('\n')
const isKnown = (line) => KNOWN.some((pattern) => pattern.test(line))
const failures = lines.filter((line) => line.startsWith('FAIL '))
for (const line of lines) console.log(isKnown(line) ? line.replace('FAIL', 'known') : line)

const hasCounts = /^\w+ \d+\/\d+/.test(lines.at(-1))
process.exitCode = status === 0 || (hasCounts && failures.length > 0 && failures.every(isKnown)) ? 0 : 1
