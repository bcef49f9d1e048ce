import { execFileSync } from 'node:child_process'
import { readFileSync, renameSync, rmSync } from 'node:fs'
import { expect, test } from 'vitest'
import { command } from '../../../../test/plugin/command.js'
import { attribute, eClass, ecore, extending, operation } from '../../../../test/support/ecore-text.js'
import { createProject } from '../../../../test/support/project.js'
import { formerly } from './support.js'

const base = (...content) => ecore({ name: 'base', nsURI: 'urn:base' }, ...content)
const named = (...content) => eClass('Named', { abstract: true }, ...content)
const user = (supertype) => ecore(eClass('User', extending(supertype)))

async function findingsOf(project, ...args) {
  const { status, stdout, stderr } = await command(project, 'compare', ...args, '--format', 'json')
  const found = JSON.parse(stdout).map(
    ({ code, file, side, severity }) => `${severity} ${code} ${side ?? ''}:${file.slice(project.root.length + 1)}`,
  )
  return { status, found, stderr }
}

function repository(files) {
  const project = createProject({ '.gitignore': 'node_modules\n', ...files })
  const git = (...args) =>
    execFileSync(
      'git',
      ['-c', 'user.name=test', '-c', 'user.email=test@example.org', '-c', 'commit.gpgsign=false', ...args],
      { cwd: project.root },
    )
  git('init', '-q')
  git('add', '.')
  git('commit', '-qm', 'First')
  return project
}

test('prints what the manual shows, and the annotation there is the remedy', async () => {
  const manual = readFileSync(new URL('../../../../docs/evolution.md', import.meta.url), 'utf8')
  const [shown, annotated] = ['text', 'xml'].map(
    (language) => new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(manual)[1],
  )
  const casino = (feature) => ecore(eClass('User', feature)).replace(/^.*\n/, '')
  const project = createProject({
    'old/casino.ecore': casino(attribute('login', null)),
    'casino.ecore': casino(attribute('username', null)),
  })
  const args = ['compare', 'old/casino.ecore', 'casino.ecore']
  expect(await command(project, ...args)).toEqual({ status: 1, stdout: shown, stderr: '' })
  project.write({ 'casino.ecore': casino(annotated) })
  expect(await command(project, ...args)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('breaks: programs'),
  })
})

test.each(['base.ecore', 'urn:base'])(
  'each side has its own copy of the file that it refers to as %s',
  async (href) => {
    const project = createProject({
      'v1/base.ecore': base(named(attribute('name'))),
      'v2/base.ecore': base(named()),
      'v1/model.ecore': user(`${href}#//Named`),
      'v2/model.ecore': user(`${href}#//Named`),
    })
    expect(await findingsOf(project, 'v1/model.ecore', 'v2/model.ecore')).toMatchObject({
      status: 1,
      found: ['error feature-removed old:v1/base.ecore'],
    })
    expect(await command(project, 'compare', 'v1/model.ecore', 'v1/model.ecore')).toMatchObject({
      status: 0,
      stdout: 'No changes.\n',
    })
  },
)

test('a package that is no longer referred to is gone only if its file is', async () => {
  const project = createProject({
    'v1/base.ecore': base(eClass('Result')),
    'v2/base.ecore': base(eClass('Result')),
    'v1/model.ecore': ecore(eClass('A', operation('f', 'ecore:EClass base.ecore#//Result'))),
    'v2/model.ecore': ecore(eClass('A', operation('f'))),
  })
  const compare = async () => (await findingsOf(project, 'v1/model.ecore', 'v2/model.ecore')).found
  expect(await compare()).toEqual([
    'warning package-unreferenced old:v1/base.ecore',
    'warning operation-changed new:v2/model.ecore',
  ])
  rmSync(project.path('v2/base.ecore'))
  expect(await compare()).toContain('error package-removed old:v1/base.ecore')
})

test('a model with errors fails with those, and wrong usage says what is wrong', async () => {
  const project = createProject({ 'a.ecore': ecore(), 'b.ecore': user('Nothing') })
  expect(await findingsOf(project, 'a.ecore', 'b.ecore')).toMatchObject({
    status: 1,
    found: ['error unresolved-type :b.ecore'],
  })
  for (const [args, message] of [
    [['a.ecore'], 'needs two files'],
    [['a.ecore', 'c.ecore'], 'There is no file c.ecore'],
    [['--against', ''], 'needs a commit'],
    [['--against', 'HEAD'], 'Git says'],
  ])
    expect(await command(project, 'compare', ...args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    })
})

test('--against reads both the model and what it refers to at that commit, and tells each change once', async () => {
  const project = repository({
    'my models/base.ecore': base(named(attribute('name'))),
    'model.ecore': user('urn:base#//Named'),
  })
  expect(await findingsOf(project, '--against', 'HEAD')).toMatchObject({ status: 0, found: [] })
  project.write({ 'my models/base.ecore': base(named()) })
  const expected = { status: 1, found: ['error feature-removed old:my models/base.ecore'] }
  expect(await findingsOf(project, '--against', 'HEAD')).toMatchObject(expected)
  expect(await findingsOf(project, 'model.ecore', '--against', 'HEAD')).toMatchObject(expected)
  expect((await command(project, 'compare', '--against', 'HEAD')).stdout).toMatch(
    /as it was at HEAD:\n.*\n> .*name="name"/,
  )
  for (const revision of ['nowhere', '--all'])
    expect(await command(project, 'compare', `--against=${revision}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`no commit ${revision}`),
    })
})

test('--against follows a file that has moved and changed its URI, and sees new and deleted ones', async () => {
  const project = repository({
    'base.ecore': base(eClass('Named')),
    'model.ecore': user('urn:base#//Named'),
    'extra.ecore': ecore({ name: 'extra', nsURI: 'urn:extra' }, eClass('Extra', extending('model.ecore#//User'))),
  })
  renameSync(project.path('base.ecore'), project.path('core.ecore'))
  rmSync(project.path('extra.ecore'))
  project.write({
    'core.ecore': base({ nsURI: 'urn:core' }, formerly('urn:base'), eClass('Named')),
    'model.ecore': user('urn:core#//Named'),
    'more.ecore': ecore({ name: 'more', nsURI: 'urn:more' }, eClass('More', extending('model.ecore#//User'))),
  })
  expect((await findingsOf(project, '--against', 'HEAD')).found).toEqual([
    'error package-removed old:extra.ecore',
    'note uri-changed new:core.ecore',
    'note package-added new:more.ecore',
  ])
})

test('--against takes the config file of that commit, and installed packages from the disk', async () => {
  const config = (file) => JSON.stringify({ uriMap: { 'urn:base': `./node_modules/${file}` } })
  const project = repository({
    'node_modules/one/base.ecore': base(named(attribute('name'))),
    'node_modules/two/base.ecore': base(named(attribute('name'), attribute('age', 'EInt'))),
    'ecore.config.json': config('one/base.ecore'),
    'model.ecore': user('urn:base#//Named'),
  })
  project.write({ 'ecore.config.json': config('two/base.ecore') })
  expect(await findingsOf(project, '--against', 'HEAD')).toMatchObject({
    status: 0,
    found: ['note feature-added new:node_modules/two/base.ecore'],
  })
})

test('--against lets a broken model be mended', async () => {
  const project = repository({ 'model.ecore': user('Nothing') })
  project.write({ 'model.ecore': ecore(eClass('User')) })
  expect(await findingsOf(project, '--against', 'HEAD')).toEqual({
    status: 0,
    found: [],
    stderr: expect.stringContaining('model.ecore is not compared'),
  })
})
