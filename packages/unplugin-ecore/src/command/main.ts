import { parseArgs } from 'node:util'
import { NAME, version } from '../common/installation.js'
import { nodeHost } from '../compiler/host.js'
import { suggest } from '../options/check.js'
import { check, validate } from './check.js'
import { isFile, UsageError, type Command, type CommandArguments } from './command.js'
import { compare } from './compare.js'
import { convert } from './convert.js'
import { generate } from './generate.js'
import { run } from './run.js'
import { foldersOf } from './selection.js'
import { types } from './types.js'

const COMMANDS: Record<string, Command> = { check, types, generate, run, validate, convert, compare }
const COMMON_FLAGS = {
  watch: { type: 'boolean', short: 'w' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

/** Returns the exit code: 1 for errors in the input, 2 for wrong usage. */
export async function main(argv: readonly string[]): Promise<number> {
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error
  })
  try {
    return await dispatch(argv)
  } catch (error) {
    const { message, cause } = error as Error
    console.error(`${NAME}: ${message}`)
    // A `cause` comes from the user's own code, so its stack trace is useful.
    if (cause) console.error(cause)
    if (!(error instanceof UsageError)) return 1
    console.error(`See ${NAME} --help.`)
    return 2
  }
}

async function dispatch(argv: readonly string[]): Promise<number> {
  const [name = ''] = argv
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined
  if (!command && name && !name.startsWith('-'))
    throw new UsageError(`There is no command ${name}. ${suggest(name, Object.keys(COMMANDS))}`)

  const args = parse(command ? argv.slice(1) : argv, { ...COMMON_FLAGS, ...command?.flags })
  if (args.values.help || args.values.version) {
    console.log(args.values.help ? helpFor(command ? [command] : Object.values(COMMANDS)) : version())
    return 0
  }
  if (!command) throw new UsageError(`Start with a command: ${Object.keys(COMMANDS).join(', ')}.`)

  checkPaths(args)
  const task = command.prepare(args)
  if (args.values.watch) return (await import('./watch.js')).watch(task, foldersOf(args.positionals))
  return (await task()).failed ? 1 : 0
}

function parse(args: readonly string[], options: Command['flags']): CommandArguments {
  const config = { args: [...args], options, allowPositionals: true }
  const unknown = Object.keys(parseArgs({ ...config, strict: false }).values).find(
    (flag) => !Object.hasOwn(options, flag),
  )
  if (unknown !== undefined) {
    const flags = Object.keys(options).map((flag) => `--${flag}`)
    const given = unknown.length > 1 ? `--${unknown}` : `-${unknown}`
    throw new UsageError(`There is no flag ${given} here. ${suggest(given, flags)}`)
  }
  try {
    return parseArgs(config)
  } catch (error) {
    throw new UsageError((error as Error).message)
  }
}

/** An empty path, as from a variable that is not set, would mean the current folder. */
function checkPaths({ positionals, values }: CommandArguments): void {
  const { out, trace } = values as { out?: string; trace?: string }
  if ([...positionals, out, trace].includes('')) throw new UsageError('A path on the command line is empty.')
  if (out && isFile(out)) throw new UsageError(`--out takes a folder, and ${out} is a file.`)
  if (trace && nodeHost.isDirectory(trace)) throw new UsageError(`--trace takes a file, and ${trace} is a folder.`)
}

function helpFor(commands: readonly Command[]): string {
  const sections = commands.map(({ usage, summary, details }) =>
    [`${NAME} ${usage}`, `  ${summary}`, ...details.map((line) => `    ${line}`)].join('\n'),
  )
  const takes = (word: string, what: string) =>
    commands.some(({ usage }) => usage.includes(word))
      ? `${word} are ${what}, folders or globs; the default is the current folder.\n`
      : ''
  const watches = commands.some((command) => command !== run && command !== convert)
  return `Usage:

${sections.join('\n\n')}

${takes('MODELS', '.ecore files')}${takes('FILES', 'documents')}The options uriMap and dataTypes are read from the nearest ecore.config.json.

${watches ? '  -w, --watch     Run again on every change; not for run and convert\n' : ''}  -h, --help      Show this help
  -v, --version   Show the version

The exit code is 0 for success, 1 for errors and 2 for wrong usage.`
}
