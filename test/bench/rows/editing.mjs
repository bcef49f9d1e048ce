import { compare, inChild } from '../harness/child.mjs'
import { benchPath, bundled } from '../harness/project.mjs'

const inEditing = (call) => async () => inChild(await bundled(benchPath('workloads/editing.mjs')), ...call)

function undoing(what, step) {
  const measure = () => compare(inEditing(['undoTime', step, 200_000]), inEditing(['undoTime', step, 200]))
  return { name: `undo and redo ${what} among 200,000 objects`, unit: 'µs', baselineName: '200', atMost: 1.5, measure }
}

function building(when, past, atMost) {
  const measure = () => compare(inEditing(['buildTime', past]), inEditing(['buildTime', 'none']))
  return { name: `build 100,000 objects ${when}`, unit: 'ms', baselineName: 'never a history', atMost, measure }
}

export default [
  undoing('an attribute', 'attribute'),
  undoing('a move', 'move'),
  undoing('destroy', 'destroy'),
  building('after a history has ended', 'ended', 1.2),
  building('beside a history', 'elsewhere'),
]
