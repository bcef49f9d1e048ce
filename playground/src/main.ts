import { html, render } from 'lit-html'
import * as firstCasino from './casino.js'
import { Editor } from './editing/editor.js'
import * as firstModel from './model.js'
import { darkScheme, diagramView } from './views/diagram.js'
import { feedbackView, noticeView } from './views/feedback.js'
import { filesView, type Format } from './views/files.js'
import { inspectorView } from './views/inspector.js'
import { treeView } from './views/tree.js'

let { constraints } = firstCasino
let { source } = firstModel
let format: Format = 'XMI'

const editor = new Editor(firstModel.schema, firstCasino.createSample(), show)
editor.selected = editor.objects[1]
darkScheme.addEventListener('change', show)
show()

function show(): void {
  const choose = (chosen: Format) => {
    format = chosen
    show()
  }
  render(
    html`${noticeView(editor)} ${treeView(editor)} ${inspectorView(editor)} ${feedbackView(editor, constraints)}
    ${diagramView(editor.schema.ePackage)} ${filesView({ editor, source, format, choose })}`,
    document.querySelector('main')!,
  )
}

// A module is missing here if it failed, as casino.ts does when the model loses a class that it imports.
import.meta.hot?.accept('./casino.js', (casino) => {
  constraints = casino?.constraints ?? []
  show()
})
import.meta.hot?.accept('./model.js', (model) => {
  if (!model) return
  source = model.source
  editor.useSchema(model.schema)
})
