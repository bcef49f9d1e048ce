import { html, render } from 'lit-html'
import { equal } from 'unplugin-ecore/runtime'
import { Editor } from './editing/editor.js'
import * as firstModel from './model.js'
import { darkScheme, diagramView } from './views/diagram.js'
import { feedbackView, noticeView } from './views/feedback.js'
import { filesView, type Format } from './views/files.js'
import { onHistoryKey } from './views/history.js'
import { inspectorView } from './views/inspector.js'
import { treeView } from './views/tree.js'

let model = firstModel
let shownSample = model.sample
let format: Format = 'XMI'
/** What hot reload has found no place for. */
const dropped: string[] = []

const editor = new Editor(show)
darkScheme.addEventListener('change', show)
addEventListener('keydown', (event) => onHistoryKey(editor, event))
showSample()

function showSample(): void {
  editor.startWith((shownSample = model.sample))
  show()
}

function show(): void {
  const choose = (chosen: Format) => {
    format = chosen
    show()
  }
  document.title = `${editor.history.isDirty ? '• ' : ''}unplugin-ecore playground`
  render(
    html`${noticeView(editor)} ${treeView(editor)} ${inspectorView(editor)} ${feedbackView(editor, model.casino)}
    ${diagramView(model.text)} ${filesView({ editor, source: model.source, format, choose })}`,
    document.querySelector('main')!,
  )
}

addEventListener('unplugin-ecore:update', (event) => {
  dropped.push(...(event as CustomEvent<{ dropped: string[] }>).detail.dropped)
})

import.meta.hot?.accept('./model.js', (next) => {
  if (!next) return
  model = next as unknown as typeof model
  editor.modelChanged([...new Set(dropped.splice(0))])
  const isUntouched = editor.resource.contents[0] === shownSample && !editor.history.canUndo
  // An edit of the sample shows, unless it would take the place of the user's own work.
  if (isUntouched && !equal(shownSample, model.sample)) showSample()
})
