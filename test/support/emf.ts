import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expectSlow } from './slow.js'

const SHARED = fileURLToPath(new URL('../../../shared', import.meta.url))
export const CORPUS = join(SHARED, 'corpus')

let isPresent

/** Skips the test unless the reference EMF and the corpus stand beside the checkout and run. */
export function needEmf(context) {
  expectSlow(context, 'Java')
  isPresent ??= existsSync(CORPUS) && ask([]).status === 0
  if (!isPresent) context.skip('needs ../shared, Java and EMF')
}

function ask(commands) {
  const input = commands.map((command) => `${command.join('\t')}\n`).join('')
  return spawnSync(join(SHARED, 'emf/emf'), ['batch'], {
    input,
    encoding: 'utf8',
    maxBuffer: 5e8,
    // In runs this short, Java's optimizing compiler costs more than it saves.
    env: { ...process.env, LC_ALL: 'C.UTF-8', JAVA_TOOL_OPTIONS: '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC' },
  })
}

/** EMF's answers to commands such as `['describe', path]`. */
export function emf(...commands) {
  const { status, stdout, stderr } = ask(commands)
  if (status !== 0) throw new Error(stderr)
  return stdout.split('\n', commands.length).map((line) => JSON.parse(line))
}

export function corpusModels() {
  return readdirSync(CORPUS, { recursive: true })
    .map((file) => join(CORPUS, file))
    .filter((file) => file.endsWith('.ecore') && statSync(file).isFile())
    .sort()
}
