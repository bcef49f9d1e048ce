import { spawn, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { expect } from 'vitest'
import { copyBytecodeTo } from '../support/bytecode.js'
import { endWithTest } from '../support/processes.js'
import { createProject, ROOT } from '../support/project.js'

export const BIN = path.join(ROOT, 'dist/unplugin-ecore/src/bin.js')

/**
 * An app in a folder of its own, which has room for others beside it (`../shared/x.ecore`). The package is linked,
 * or with `installed` copied, since Vite treats the two differently. Unless it is `cold`, its first
 * process finds bytecode in the cache.
 */
export function createApp(files, { name = 'app', installed = false, cold = false, atEnd } = {}) {
  const parent = createProject({}, atEnd)
  for (const entry of fs.readdirSync(parent.root)) fs.rmSync(parent.path(entry), { recursive: true })
  const root = parent.path(name)
  const at = (file) => path.resolve(root, file)
  let needsBytecode = !cold
  const app = {
    root,
    at,
    has: (file) => fs.existsSync(at(file)),
    read: (file) => fs.readFileSync(at(file), 'utf8'),
    remove: (file) => fs.rmSync(at(file), { recursive: true }),
    list: (folder) => fs.readdirSync(at(folder), { recursive: true }).sort(),
    /** Plain objects are written as JSON. */
    write(changes) {
      for (const [file, content] of Object.entries(changes))
        parent.write({ [path.join(name, file)]: content.constructor === Object ? JSON.stringify(content) : content })
    },
    saveByRename(file, content) {
      app.write({ [`${file}~`]: content })
      fs.renameSync(at(`${file}~`), at(file))
    },
    link(file, target) {
      fs.mkdirSync(path.dirname(at(file)), { recursive: true })
      fs.symlinkSync(target, at(file), 'junction')
    },
    node(...args) {
      if (needsBytecode) copyBytecodeTo(root)
      needsBytecode = false
      return spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8', timeout: 100_000 })
    },
    command: (...args) => app.node(BIN, ...args),
  }
  app.write({ 'package.json': { type: 'module' }, ...files })
  if (installed) install(app)
  else app.link('node_modules/unplugin-ecore', ROOT)
  return app
}

function install(app) {
  for (const part of ['dist', 'package.json'])
    fs.cpSync(path.join(ROOT, part), app.at(`node_modules/unplugin-ecore/${part}`), { recursive: true })
  for (const name of Object.keys(JSON.parse(app.read('node_modules/unplugin-ecore/package.json')).dependencies))
    app.link(`node_modules/unplugin-ecore/node_modules/${name}`, packageFolder(name))
}

export function packageFolder(name) {
  return ['test/node_modules', 'node_modules'].map((folder) => path.join(ROOT, folder, name)).find(fs.existsSync)
}

export const tscOf = (typescript) => path.join(packageFolder(typescript), 'bin/tsc')

/** Runs the real compiler of one of the installed TypeScript packages. */
export function tsc(app, typescript, ...args) {
  return app.node(tscOf(typescript), '--pretty', 'false', '--skipDefaultLibCheck', ...args)
}

/** Starts a watching program. `logAfter` writes files, and gives what it then prints, once that has the text. */
export function startProcess(app, ...args) {
  const env = { ...process.env, NO_COLOR: '1' }
  const child = spawn(process.execPath, args, { cwd: app.root, env, detached: true })
  endWithTest(child)
  let log = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (log += chunk))
  return {
    async logAfter(files, text) {
      log = ''
      app.write(files)
      await expect.poll(() => log, { timeout: 60_000 }).toContain(text)
      return log
    },
  }
}
