import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { allOfKind } from 'unplugin-ecore/runtime'
import { mapping, textTransformation, transformation } from 'unplugin-ecore/transform'
import { onTestFinished } from 'vitest'
import disk, { Entry, File, Folder } from './fixtures/disk.ecore'
import net, { Node } from './fixtures/net.ecore'

/** root holds a and sub, and sub holds b. */
export function sampleDisk() {
  const a = new File({ name: 'a', size: 1 })
  const b = new File({ name: 'b', size: 200 })
  const sub = new Folder({ name: 'sub', entries: [b] })
  return { a, b, sub, root: new Folder({ name: 'root', entries: [a, sub] }) }
}

export const toNode = mapping(Entry, Node, (self, result) => {
  result.label = self.name
  result.next = toNode.all(self.links)
  if (self instanceof Folder) result.children = toNode.all(self.entries)
})

export const toNet = transformation({
  inputs: { disk },
  outputs: { net },
  main: ({ disk }) => toNode.all(allOfKind(disk, Entry)),
})

/** Calls `main` within a run that has the one output `net`. */
export function inRun(main) {
  return transformation({ inputs: {}, outputs: { net }, main }).run({})
}

export function renderDisk(main, root, options?) {
  return textTransformation({ inputs: { disk }, main }).run({ disk: root }, options)
}

export const labels = (nodes) => [...nodes].map((node) => node.label)

export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'transform-')))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}
