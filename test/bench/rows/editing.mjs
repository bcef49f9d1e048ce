import { compare, inChild } from '../harness/child.mjs'
import { benchPath, bundled } from '../harness/project.mjs'

const inEditing = (call) => async () => inChild(await bundled(benchPath('workloads/editing.mjs')), ...call)

function undoing(what, step) {
  const measure = () => compare(inEditing(['undoTime', step, 200_000]), inEditing(['undoTime', step, 200]))
  return { name: `undo and redo ${what} among 200,000 objects`, unit: 'µs', baselineName: '200', atMost: 1.5, measure }
}

function afterPast(name, unit, work, past, atMost) {
  const measure = () => compare(inEditing([work, past]), inEditing([work, 'none']))
  return { name, unit, baselineName: 'nothing ever watched', atMost, measure }
}

const building = (when, ...rest) => afterPast(`build 100,000 objects ${when}`, 'ms', 'buildTime', ...rest)
const writing = (when, ...rest) => afterPast(`write 1,000 attributes ${when}`, 'µs', 'writeTime', ...rest)

export default [
  undoing('an attribute', 'attribute'),
  undoing('a move', 'move'),
  undoing('destroy', 'destroy'),
  building('after a history has ended', 'ended', 1.2),
  ...['history', 'listener'].flatMap((watcher) =>
    [building, writing].map((row) => row(`beside a ${watcher}`, watcher, 1.5)),
  ),
]
