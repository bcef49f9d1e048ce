// Follows the README in empty projects outside the checkout. It needs the network, as any install does.

import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { ROOT } from '../support/project.js'

const TIMEOUT = 900_000
const README = readFileSync(join(ROOT, 'README.md'), 'utf8')
const PNPM = readFileSync(join(ROOT, 'scripts/setup.mjs'), 'utf8').match(/pnpm@[\d.]+/)[0]
const work = realpathSync(mkdtempSync(join(tmpdir(), 'ecore-install-')))
const clone = join(work, 'clone')
const UML2 = join(ROOT, '../shared/corpus-projects/uml2')
let packed

// What `npm test` adds to the environment would lead the installs back to the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|command|config_local_prefix)|NODE_ENV|NODE_PATH|INIT_CWD)/.test(name),
  ),
)
env.PATH = env.PATH.split(':')
  .filter((folder) => !folder.includes('node_modules'))
  .join(':')

function shell(command, cwd) {
  const { status, stdout, stderr } = spawnSync(command, { cwd, env, shell: true, encoding: 'utf8' })
  if (status !== 0) throw new Error(`${command} failed:\n${stdout}${stderr}`)
  return stdout
}

const block = (language, start = '') =>
  [...README.matchAll(/^```(\w+)\n([^]*?)^```/gm)].find(
    ([, tag, code]) => tag === language && code.startsWith(start),
  )[2]

/** The lines that the README's script changes in a copy of Eclipse UML2. */
function renameInUml2(app) {
  const checkout = join(app, 'uml2')
  cpSync(UML2, checkout, { recursive: true })
  writeFileSync(join(checkout, 'rename.mjs'), block('js', '// rename.mjs'))
  shell('chmod -R u+w . && git init -q && git add -A && node rename.mjs', checkout)
  return shell("git diff -U0 | grep '^[-+] ' | tr -d '\\r'", checkout)
}

// A repository of the files as they are now, committed or not.
beforeAll(() => {
  const files = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: ROOT,
    encoding: 'utf8',
  }).split('\0')
  for (const file of files) if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(clone, file))
  shell(
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.org -c commit.gpgsign=false commit -qm test',
    clone,
  )
  packed = join(clone, shell('npm pack --silent', clone).trim().split('\n').at(-1))
}, TIMEOUT)
afterAll(() => rmSync(work, { recursive: true, force: true }), TIMEOUT)

test('the tarball has no tests, fixtures or sources, and no bundler but esbuild as a dependency', () => {
  const files = shell(`tar tzf ${packed}`, work).trim().split('\n')
  expect(
    files.filter(
      (file) =>
        !/^package\/(dist\/.*\.(js|d\.ts)|docs\/[\w-]+\.md|README\.md|LICENSE|package\.json|packages\/unplugin-ecore\/bin\.js)$/.test(
          file,
        ) || /test|fixture/.test(file),
    ),
  ).toEqual([])
  const { dependencies, peerDependencies } = JSON.parse(shell(`tar xzOf ${packed} package/package.json`, work))
  expect(
    Object.keys({ ...dependencies, ...peerDependencies }).filter((name) =>
      /vite|webpack|rollup|rolldown|rspack|esbuild/.test(name),
    ),
  ).toEqual(['esbuild'])
})

test('publint and attw pass', () => {
  const bin = (name) => join(ROOT, 'test/node_modules/.bin', name)
  expect(shell(`${bin('publint')} run ${packed} --strict`, work)).toContain('All good')
  shell(`${bin('attw')} ${packed} --profile esm-only`, work)
})

test.each([
  ['npm', 'the tarball'],
  ['npm', 'git'],
  ['pnpm', 'the tarball'],
  ['pnpm', 'git'],
])(
  'with %s from %s, the README builds an app with each bundler, and tsc finds the wrong feature',
  { timeout: TIMEOUT },
  (manager, source) => {
    const app = mkdtempSync(join(work, 'app-'))
    const sample = block('ts')
    const files = {
      'package.json': '{ "private": true }',
      'index.html': '<script type="module" src="/src/main.js"></script>',
      'src/main.js': sample,
      'src/typed.ts': sample,
      'tsconfig.json': block('json'),
      ...Object.fromEntries(
        ['vite.config.js', 'build.mjs', 'webpack.config.cjs'].map((name) => [name, block('js', `// ${name}`)]),
      ),
    }
    mkdirSync(join(app, 'src'))
    for (const [name, text] of Object.entries(files)) writeFileSync(join(app, name), text)
    cpSync(join(ROOT, 'playground/src/casino.ecore'), join(app, 'src/casino.ecore'))

    const add = manager === 'npm' ? 'npm install' : 'pnpm add'
    const install = (command) => shell(`${command.trim().replace(/^pnpm/, `npx --yes ${PNPM}`)} --prefer-offline`, app)
    install(source === 'git' ? block('sh', add).replaceAll('/path/to/unplugin-ecore', clone) : `${add} ${packed}`)
    install(`${add} -D vite@8 esbuild@0.28 webpack@5 webpack-cli@6 typescript@7`)

    const builds = {
      'npx vite build --assetsDir .': 'index-*.js',
      'node build.mjs': 'main.js',
      'npx webpack --mode production': 'main.js',
    }
    for (const [command, output] of Object.entries(builds)) {
      rmSync(join(app, 'dist'), { recursive: true, force: true })
      shell(command, app)
      // Vite's page code asks the document whether it can preload modules.
      const browser = `globalThis.document = { createElement: () => ({ relList: { supports: () => true } }) };`
      expect(shell(`(echo "${browser}"; cat dist/${output}) | node --input-type=module`, app).trim()).toBe('true')
    }
    expect(shell('npx unplugin-ecore check src', app)).not.toContain('error ')
    const { stdout } = spawnSync('npx tsc --noEmit --pretty false', { cwd: app, env, shell: true, encoding: 'utf8' })
    expect(stdout.trim().split('\n')).toEqual([
      expect.stringMatching(/^src\/typed\.ts\(7,5\).*'usernme' does not exist on type 'User'/),
    ])
    if (existsSync(UML2)) expect(renameInUml2(app)).toBe(block('diff'))
  },
)

// pnpm makes a copy of a package for each set of versions of its peers, and of the peers of its dependencies.
test('a pnpm workspace has one copy, whatever frameworks and bundlers its projects have', () => {
  const root = mkdtempSync(join(work, 'workspace-'))
  const projects = {
    model: {},
    old: { react: '18', vite: '7' },
    new: { react: '19', '@types/react': '19', vite: '8', webpack: '5', vue: '3', svelte: '5', typescript: '7' },
  }
  writeFileSync(join(root, 'pnpm-workspace.yaml'), `packages: [${Object.keys(projects)}]`)
  for (const [name, more] of Object.entries(projects)) {
    mkdirSync(join(root, name))
    const manifest = { name, type: 'module', dependencies: { 'unplugin-ecore': `file:${packed}`, ...more } }
    writeFileSync(join(root, name, 'package.json'), JSON.stringify(manifest))
  }
  shell(`npx --yes ${PNPM} install --prefer-offline`, root)
  const copies = Object.keys(projects).map((name) => realpathSync(join(root, name, 'node_modules/unplugin-ecore')))
  expect([...new Set(copies)]).toHaveLength(1)
  expectBindingsToWork(join(root, 'new'))
})

test("under npm, the bindings find the app's frameworks", () => {
  const app = mkdtempSync(join(work, 'app-'))
  writeFileSync(join(app, 'package.json'), '{ "type": "module" }')
  shell(`npm install --prefer-offline ${packed} react@19 vue@3 svelte@5 typescript@7`, app)
  expectBindingsToWork(app)
})

/** The frameworks are no declared peers, so each binding must find its own in a folder above it. */
function expectBindingsToWork(app) {
  const program = `import { EClass } from 'unplugin-ecore/ecore'
    import * as react from 'unplugin-ecore/react'
    import * as svelte from 'unplugin-ecore/svelte'
    import { useModel } from 'unplugin-ecore/vue'
    import { computed } from 'vue'
    const type = new EClass({ name: 'Old' })
    const name = useModel(type, ({ name }) => name)
    const shown = computed(() => name.value)
    const before = shown.value
    type.name = 'New'
    console.log(before, shown.value, typeof react.useModel, typeof svelte.useModel)
    // @ts-expect-error A ref of text has no such member.
    void name.value?.missing`
  for (const file of ['main.js', 'typed.ts']) writeFileSync(join(app, file), program)
  expect(shell('node main.js', app).trim()).toBe('Old New function function')
  shell('npx tsc typed.ts --noEmit --strict --module nodenext --skipLibCheck', app)
}
