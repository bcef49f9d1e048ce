// `npm run bench [-- TEXT]` measures the rows whose group or name contains TEXT, each beside its baseline.
//
// Each file in rows/ is a group. Its default export is an array of rows:
//   { name, unit, baselineName, atMost or atLeast, measure }
// `measure()` resolves to `{ subject, baseline }`, whose ratio is held against the target; or to `{ subject }` for
// a target in absolute terms; or to a string that says why the row cannot run here.
import { readdirSync } from 'node:fs'
import { cpus } from 'node:os'
import { formatRow } from './harness/report.mjs'

const filter = process.argv.slice(2).join(' ').toLowerCase()
const folder = new URL('rows/', import.meta.url)
let count = 0

console.log(`Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0]?.model}`)
for (const file of readdirSync(folder).sort()) {
  const group = file.replace(/\.mjs$/, '')
  const { default: all } = await import(new URL(file, folder))
  const rows = all.filter(({ name }) => `${group} ${name}`.toLowerCase().includes(filter))
  if (rows.length) console.log(`\n${group}`)
  for (const row of rows) console.log(formatRow(row, await row.measure()))
  count += rows.length
}
if (!count) {
  console.error(`No row has "${filter}" in its group or name`)
  process.exitCode = 1
}
