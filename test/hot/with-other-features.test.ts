import { expect, test } from 'vitest'
import {
  annotation,
  attribute,
  containment,
  eClass,
  ecore,
  element,
  many,
  opposite,
  reference,
} from '../support/ecore-text.js'
import { serve } from './server.js'

const named = (name, former) => [name, former ? annotation('unplugin-ecore', { formerly: former }) : '']

/** Each argument is a name, with the former one if it has been renamed. */
function plan([task, wasTask], [hours, wasHours], [tasks, wasTasks], [open, wasOpen]) {
  return ecore(
    eClass('Plan', reference(tasks, task, many, containment, opposite(`${task}/plan`), wasTasks)),
    eClass(
      task,
      wasTask,
      attribute(hours, 'EInt', wasHours),
      attribute('state', 'State'),
      reference('plan', 'Plan', opposite(`Plan/${tasks}`)),
    ),
    element(
      'eClassifiers',
      { 'xsi:type': 'ecore:EEnum', name: 'State' },
      element('eLiterals', { name: 'draft' }),
      element('eLiterals', { name: open, value: 1 }, wasOpen),
    ),
  )
}

const FIRST = plan(named('Task'), named('hours'), named('tasks'), named('open'))
const RENAMED = plan(named('Job', 'Task'), named('effort', 'hours'), named('jobs', 'tasks'), named('active', 'open'))

test('objects keep what a class, a feature or a literal held under a former name', async () => {
  const { model, edit, dropped } = await serve(FIRST)
  const task = new model.Task({ hours: 7, state: 'open' })
  const project = new model.Plan({ tasks: [task] })
  const list = project.tasks
  const { Job } = await edit(RENAMED)
  expect([task instanceof Job, task.effort, task.state, 'hours' in task]).toEqual([true, 7, 'active', false])
  expect([project.jobs === list, list[0] === task, task.plan === project, dropped()]).toEqual([true, true, true, []])
})

test('a history goes on over a rename, which is no step of it', async () => {
  const { model, runtime, edit } = await serve(FIRST)
  const task = new model.Task({ hours: 7 })
  const project = new model.Plan()
  const history = runtime.createHistory(project)
  project.tasks.push(task)
  task.hours = 8
  await edit(RENAMED)
  task.effort = 9
  const states = []
  while (history.undo()) states.push([task.effort, project.jobs.length])
  expect(states).toEqual([
    [8, 1],
    [7, 1],
    [7, 0],
  ])
})

test('a rename that is taken back loses nothing either', async () => {
  const { model, edit, dropped } = await serve(RENAMED)
  const job = new model.Job({ effort: 7, state: 'active' })
  const project = new model.Plan({ jobs: [job] })
  await edit(FIRST)
  expect([job.hours, job.state, project.tasks[0] === job, dropped()]).toEqual([7, 'open', true, []])
})

test('a document that was saved between two updates goes through the second', async () => {
  const note = (...more) => ecore(eClass('Note', attribute('tags', 'EString', ...more)))
  const { model, runtime, edit } = await serve(note())
  const resource = runtime.loadXmi('<m:Note xmlns:m="urn:model" tags="a"/>', model.default)
  await edit(note(many))
  resource.root().tags.push('b')
  runtime.saveXmi(resource)
  await edit(note(many, { unique: false }))
  expect(resource.root().tags).toEqual(['a', 'b'])
})

test('a tree that is observed takes in the objects that a reference comes to contain', async () => {
  const box = (...more) => ecore(eClass('Box', attribute('name'), reference('items', 'Box', many, ...more)))
  const { model, runtime, edit } = await serve(box())
  const item = new model.Box()
  const heard = []
  const stop = runtime.observe(new model.Box({ items: [item] }), ({ newValue }) => heard.push(newValue), { deep: true })
  await edit(box(containment))
  item.name = 'edited'
  stop()
  expect(heard).toEqual(['edited'])
})

test('a JSON document is saved in the new form when features become lists, or single', async () => {
  const note = (one, other) =>
    ecore(
      eClass(
        'Note',
        attribute('tag', 'EString', one),
        reference('next', 'Note', one),
        reference('parts', 'Note', containment, other),
      ),
    )
  const { model, load, edit } = await serve({
    'model.ecore': note({}, many),
    'json.js': `export * from 'unplugin-ecore/json'`,
  })
  const { loadJson, saveJson } = await load('json.js')
  const part = new model.Note()
  const resource = loadJson(
    saveJson(new model.Note({ tag: 'a', next: part, parts: [part, new model.Note()] })),
    model.default,
  )
  const next = await edit(note(many, {}))
  const root = loadJson(saveJson(resource), next.default).root()
  expect([root.tag, root.next.length, root.next[0] === root.parts]).toEqual([['a'], 1, true])
})
