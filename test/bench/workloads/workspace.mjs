// Each export is measured in a process of its own, and gives milliseconds of CPU time.
import { appendFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { nodeHost } from '../../../dist/unplugin-ecore/src/compiler/host.js'
import { diskHost } from '../../../dist/unplugin-ecore/src/workspace/hosts.js'
import { Project } from '../../../dist/unplugin-ecore/src/project/project.js'
import { timeOnce } from '../harness/clock.mjs'

function countFiles(folder) {
  let count = 0
  for (const entry of readdirSync(folder, { withFileTypes: true }))
    count += entry.isDirectory() ? countFiles(join(folder, entry.name)) : 1
  return count
}

export const list = (root) => timeOnce(() => countFiles(root))

function find(root) {
  const { path } = diskHost.search({ uri: 'urn:base', otherUris: [], from: join(root, 'a.ecore'), root, folders: [] })
  if (!path) throw new Error('The search found nothing')
}

export const search = (root) => timeOnce(() => find(root))

export async function searchAgain(root) {
  find(root)
  await setTimeout(50)
  appendFileSync(join(root, 'plain.ecore'), '\n')
  return search(root)
}

export async function checkPlainModel(root, hasWorkspace) {
  const check = () => new Project(root, {}, hasWorkspace ? diskHost : nodeHost, false).check(join(root, 'plain.ecore'))
  const times = []
  for (let round = 0; round < 20; round++) {
    const before = process.cpuUsage()
    for (let call = 0; call < 50; call++) await check()
    const { user, system } = process.cpuUsage(before)
    times.push((user + system) / 50_000)
  }
  return Math.min(...times)
}
