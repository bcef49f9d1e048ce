import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { bundle, createProject, typeErrors } from '../../../../test/support/project.ts'

const read = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url))

test('the utilities are typed by class and feature', async () => {
  const project = createProject({ 'library.ecore': read('library.ecore'), 'usage.ts': read('usage.ts') })
  await bundle(project, `import './library.ecore'`)
  expect(typeErrors(project, ['usage.ts'])).toEqual([])
})
