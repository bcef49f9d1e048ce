import type { Resource } from '../documents/resource.js'
import ecore from '../ecore/index.js'
import { allOfKind } from '../objects/all-of-kind.js'
import { isClass } from '../core/arguments.js'
import { describeValue, failure, refuseUnknownKeys, toList } from './errors.js'
import { refusePromise } from './rules/rule.js'
import { within, type RuleFrame, type TransformRun } from './run/context.js'
import { checkDeclaration, rootsOfAll, type MetamodelsByName } from './run/models.js'
import { createRunnable, type Runnable } from './run/runnable.js'
import { addFile } from './text/output-folder.js'
import { toDocument, toSnippet, type Content } from './text/snippet.js'

interface TaskDefinition<T> {
  /** Its name in errors and in the trace. */
  readonly name?: string
  readonly when?: (element: T) => unknown
  /** The path in the output folder. */
  readonly file: string | ((element: T) => string)
  readonly render: (element: T) => Content | Promise<Content>
  /** Gets the rendered text and the path, and returns the text to write. */
  readonly format?: (text: string, path: string) => string | Promise<string>
}

interface TaskSelection<T> {
  /** A class, for all its objects in the inputs; or a function of the inputs. */
  readonly select: (abstract new (init: never) => T) | ((...models: Resource[]) => Iterable<T>)
}

/** A part of a generator, which makes a file for each element that it picks. */
export interface Task {
  readonly name: string
  readonly $definition: TaskDefinition<unknown> & Partial<TaskSelection<unknown>>
}

/** A task that makes one file, from the first input. */
export function task(definition: TaskDefinition<Resource> & { readonly select?: never }): Task
// This one is last, since TypeScript reports the faults of a call against the last overload.
/** A task that makes a file for each element that it selects. */
export function task<T>(definition: TaskSelection<T> & TaskDefinition<T>): Task
export function task(given: object): Task {
  const definition = given as Task['$definition']
  refuseUnknownKeys('A task', 'key', definition, ['select', 'when', 'file', 'render', 'format', 'name'])
  const { select, file, render } = definition
  if (typeof render !== 'function' || !(typeof file === 'string' || typeof file === 'function'))
    throw new TypeError('A task needs a `file`, as a path or a function, and a function `render`')
  if ('select' in definition && typeof select !== 'function')
    throw new TypeError(`A task's \`select\` must be a class or a function, not ${describeValue(select)}`)
  const name =
    definition.name ?? (typeof file === 'string' ? file : isClass(select) ? select.$describe().name : render.name)
  return { name, $definition: definition }
}

/** Runs tasks in order. With no `inputs`, its input `model` takes any model, and reads a path as an `.ecore` file. */
export function generator<In extends string = 'model'>(definition: {
  readonly inputs?: { readonly [Name in In]: MetamodelsByName[string] }
  readonly tasks: readonly Task[]
}): Runnable<In, never> {
  const { inputs, tasks } = definition
  if (inputs !== undefined) checkDeclaration('inputs', inputs)
  if (!Array.isArray(tasks) || !tasks.every((task) => typeof task?.$definition?.render === 'function'))
    throw new TypeError('A generator needs `tasks`, a list of what task() returns')
  return createRunnable([
    {
      inputs: inputs ?? { model: undefined },
      readsPathsAs: inputs ? undefined : ecore,
      outputs: {},
      async execute(models, run) {
        for (const task of tasks) for (const element of pick(task, models, run)) await makeFile(task, element, run)
        return ''
      },
    },
  ])
}

function pick(task: Task, models: ReadonlyMap<string, Resource>, run: TransformRun): unknown[] {
  const { select } = task.$definition
  const resources = [...models.values()]
  if (!select) return resources.slice(0, 1)
  if (isClass(select)) return allOfKind(rootsOfAll(models), select)
  try {
    const selector = select as (...models: Resource[]) => Iterable<unknown>
    return within(run, () => toList(refusePromise(selector(...resources), '`select`'), '`select` must return'))
  } catch (error) {
    throw failure('task', task.name, resources[0], error)
  }
}

async function makeFile(task: Task, element: unknown, run: TransformRun): Promise<void> {
  const { when, file, render, format } = task.$definition
  const frame: RuleFrame = { rule: task, source: element, parameters: [], output: undefined, created: [] }
  // Elements are taken one at a time, so the frame may stay across `await`.
  run.frame = frame
  try {
    if (when && !within(run, () => refusePromise(when(element), 'A guard'))) return
    const path = typeof file === 'string' ? file : within(run, () => file(element))
    const content = await within(run, () => render(element))
    const snippet = within(run, () => toSnippet(content))
    const rendered = toDocument(typeof content === 'string' ? content : snippet)
    const text = format ? await format(rendered, path) : rendered
    if (typeof text !== 'string') throw new TypeError(`\`format\` must return text, not ${describeValue(text)}`)
    addFile(run, path, text, frame, snippet)
  } catch (error) {
    throw failure('task', task.name, element, error)
  } finally {
    run.frame = undefined
  }
}
