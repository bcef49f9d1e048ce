import { html, nothing, type TemplateResult } from 'lit-html'
import { EReference } from 'unplugin-ecore/ecore'
import { contentsOf, type EObject } from 'unplugin-ecore/runtime'
import type { Editor } from '../editing/editor.js'
import { keyOf, valuesOf } from '../editing/schema.js'
import { FIRST_FIELD, thenFocus } from './focus.js'

export function treeView(editor: Editor): TemplateResult {
  return html`
    <section class="objects" aria-labelledby="objects">
      <h2 id="objects">Objects</h2>
      <div @keydown=${walk}>${branch(editor, editor.resource.contents)}</div>
      <p class="actions">
        ${
          editor.resource.contents.length
            ? nothing
            : editor.schema.concreteClasses.map(
                (eClass) =>
                  html`<button @click=${thenFocus(FIRST_FIELD, () => editor.add(eClass))}>Add ${eClass.name}</button>`,
              )
        }
      </p>
    </section>
  `
}

function branch(editor: Editor, objects: readonly EObject[]): TemplateResult | typeof nothing {
  if (!objects.length) return nothing
  const row = (object: EObject) => html`
    <li>
      <button class="node" aria-current=${object === editor.selected} @click=${() => editor.select(object)}>
        ${editor.schema.labelOf(object)}
      </button>
      ${references(editor, object)} ${branch(editor, contentsOf(object))}
    </li>
  `
  return html`<ul class="tree">
    ${objects.map(row)}
  </ul>`
}

/** The cross-references of an object. Those that the last edit changed are marked. */
function references({ schema, changes }: Editor, object: EObject): TemplateResult[] {
  const shown = schema
    .featuresOf(object)
    .filter((one) => one instanceof EReference && !one.containment && !one.container && !one.derived)
  return shown.flatMap((feature) => {
    const targets = valuesOf(object, feature).map((target) => schema.show(target))
    const changed = changes.some((change) => change.object === object && change.feature === keyOf(feature))
    return targets.length || changed
      ? html`<span class=${changed ? 'link changed' : 'link'}>${feature.name}: ${targets.join(', ') || 'none'}</span>`
      : []
  })
}

function walk(event: KeyboardEvent): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key]
  if (!step) return
  const nodes = [...(event.currentTarget as HTMLElement).querySelectorAll<HTMLElement>('.node')]
  const next = nodes[nodes.indexOf(event.target as HTMLElement) + step]
  event.preventDefault()
  next?.focus()
  next?.click()
}
