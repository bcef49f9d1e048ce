// Apps that have the built package and a real tool installed from the network, and take their set-up from the manual.

import { spawn, spawnSync } from 'node:child_process'
import { cpSync, readFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { afterAll, beforeAll, expect } from 'vitest'
import { createApp } from '../../plugin/app.js'
import { endWithTest } from '../../support/processes.js'
import { ROOT } from '../../support/project.js'

// What the test run adds to the environment would lead back to the checkout.
const OF_THIS_RUN = /^(npm_(package|lifecycle|command|config_local_prefix)|NODE_ENV|NODE_PATH|INIT_CWD|VITEST)/
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OF_THIS_RUN.test(name))),
  NO_COLOR: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  DO_NOT_TRACK: '1',
}

/** The files that the set-up page shows under these names. */
export function fromManual(...names) {
  const blocks = readFileSync(join(ROOT, 'docs/setup.md'), 'utf8').matchAll(/^```\w+\n(?:\/\/|#) (\S+)\n([^]*?)^```/gm)
  const files = Object.fromEntries([...blocks].map(([, name, code]) => [name, code]))
  return Object.fromEntries(names.map((name) => [name, files[name]]))
}

/** Call it at the top of a file or a `describe`, whose tests share the app. */
export function useApp(packages, { manifest = { type: 'module' }, env: more = {} } = {}) {
  const app = createApp({}, { atEnd: afterAll })
  const options = { cwd: app.root, env: { ...env, ...more }, shell: true }

  function sh(command) {
    const { status, stdout, stderr } = spawnSync(command, { ...options, encoding: 'utf8', timeout: 600_000 })
    return { status, log: stdout + stderr }
  }

  function succeeds(command) {
    const { status, log } = sh(command)
    expect(status, log).toBe(0)
    return log.trim()
  }

  /** Starts a program that runs until the test ends. */
  function start(command) {
    const child = spawn(command, { ...options, detached: true })
    endWithTest(child)
    let log = ''
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (log += chunk))
    return { prints: (text) => expect.poll(() => log, { timeout: 60_000 }).toContain(text) }
  }

  beforeAll(() => {
    // Without its scripts, since the package is built already.
    const { scripts: _, ...own } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
    for (const part of own.files.filter((name) => !name.includes('*')))
      cpSync(join(ROOT, part), app.at(`../package/${part}`), { recursive: true })
    app.remove('node_modules')
    app.write({ '../package/package.json': own, 'package.json': manifest })
    succeeds(`npm install --install-links --prefer-offline --no-audit --no-fund ../package ${packages}`)
  })
  return { ...app, sh, succeeds, start }
}

export async function freePort() {
  const server = createServer()
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}
