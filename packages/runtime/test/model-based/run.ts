import fc from 'fast-check'
import { CHECKS } from './checks.ts'
import { COMMANDS } from './commands.ts'
import { anyCommand } from './edits.ts'
import { World } from './world.ts'

const NODES = 5
const RUNS_PER_SEED = 20

/** `MODEL_SEEDS=7` runs that seed, and `MODEL_SEEDS=7,100-500` all of those. */
export function seeds(byDefault) {
  return (process.env.MODEL_SEEDS ?? byDefault).split(',').flatMap((range) => {
    const [first, last = first] = range.split('-').map(Number)
    if (!(first <= last)) throw new Error('MODEL_SEEDS takes numbers and ranges, such as 7,100-500')
    return Array.from({ length: last - first + 1 }, (_, i) => first + i)
  })
}

/** Runs a command, gives the model's history its step, and makes all checks. */
async function step(world, command) {
  const { history, model } = world
  Object.assign(world, { states: [model.state], isTravelling: false, isCreating: false })
  await command()
  const { states, isTravelling } = world
  if (history && !isTravelling && JSON.stringify(states[0]) !== JSON.stringify(model.state)) {
    history.past.push(states)
    history.future.length = 0
  }
  for (const [name, check] of Object.entries(CHECKS))
    try {
      check(world)
    } catch (error) {
      error.message = `Not true: ${name}. ${error.message}`
      throw error
    }
  world.states = [model.state]
}

async function play(world, commands) {
  try {
    for (let id = 0; id < NODES; id++) world.nodes[world.model.addNode()] = world.createNode(id)
    for (const command of commands)
      await step(world, () => COMMANDS[command.name].run(world, command, (inner) => step(world, inner)))
  } catch (error) {
    const steps = world.log.map((line) => `    ${line}`).join('\n')
    const files = Object.values(world.files).join('\n')
    throw new Error(`${error.message}\n\nSteps, with ${world.access} access:\n${steps}\n\n${files}`, { cause: error })
  } finally {
    world.dispose()
  }
}

const anyRun = fc.record({
  access: fc.constantFrom('raw', 'reactive', 'mixed'),
  opening: fc.subarray([{ name: 'save', reopens: true }, { name: 'switchHistory' }]),
  commands: fc.array(anyCommand(COMMANDS), { maxLength: 80, size: 'max' }),
})

/**
 * Plays random commands on the exports of mixed.ecore, with nodes that are of each of `classes` in turn.
 * A failure is shrunk, and reported with its seed and steps.
 */
export async function playSeed(generated, seed, classes = [generated.Node]) {
  const property = fc.asyncProperty(anyRun, ({ access, opening, commands }) =>
    play(new World(generated, classes, access), [...opening, ...commands]),
  )
  const { failed, errorInstance: error } = await fc.check(property, { seed, numRuns: RUNS_PER_SEED, unbiased: true })
  if (failed) throw new Error(`MODEL_SEEDS=${seed}: ${error.message}`, { cause: error.cause })
}
