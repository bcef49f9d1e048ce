// Every name here is a promise to users. Adding one is a decision; removing one breaks their programs.

import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Project } from 'ts-morph'
import { expect, test } from 'vitest'
import { ROOT } from '../support/project.js'

test('the public exports are the listed ones', async () => {
  const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
  const project = new Project({ compilerOptions: { types: [] } })
  const modules = Object.entries(exports).filter(([, file]) => file.endsWith('.js'))
  const sources = modules.map(([, file]) => project.addSourceFileAtPath(join(ROOT, file.replace(/\.js$/, '.d.ts'))))
  const lines = []
  for (const [index, [subpath]] of modules.entries()) {
    const specifier = `unplugin-ecore${subpath.slice(1)}`
    // Importing the loader would register it.
    const values = subpath === './register' ? [] : Object.keys(await import(specifier))
    const declared = sources[index].getExportSymbols().map((symbol) => symbol.getName())
    lines.push(
      specifier,
      ...[...new Set([...values, ...declared])]
        .sort()
        .map((name) => `  ${values.includes(name) ? '' : 'type '}${name}`),
    )
  }
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('exports.txt')
})
