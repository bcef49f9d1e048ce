import { html, nothing, type TemplateResult } from 'lit-html'
import { contentsOf, featuresOf, type EObject } from 'unplugin-ecore/runtime'
import { concreteClasses, nameOf } from '../editing/classes.js'
import type { Editor } from '../editing/editor.js'
import { valuesOf } from '../editing/features.js'
import { labelOf, show } from '../editing/labels.js'
import { FIRST_FIELD, thenFocus } from './focus.js'
import { historyView } from './history.js'

export function treeView(editor: Editor): TemplateResult {
  return html`
    <section class="objects" aria-labelledby="objects">
      <h2 id="objects">Objects</h2>
      <div @keydown=${walk}>${branch(editor, editor.resource.contents)}</div>
      ${historyView(editor)}
      <p class="actions starters">
        ${
          editor.resource.contents.length
            ? nothing
            : concreteClasses().map(
                (type) =>
                  html`<button @click=${thenFocus(FIRST_FIELD, () => editor.add(type))}>Add ${nameOf(type)}</button>`,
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
        ${labelOf(object)}
      </button>
      ${references(editor, object)} ${branch(editor, contentsOf(object))}
    </li>
  `
  return html`<ul class="tree">
    ${objects.map(row)}
  </ul>`
}

/** The cross-references of an object. Those that the last edit changed are marked. */
function references({ changes }: Editor, object: EObject): TemplateResult[] {
  const shown = featuresOf(object).filter(({ kind, computed }) => kind === 'reference' && !computed)
  return shown.flatMap((feature) => {
    const targets = valuesOf(object, feature).map((target) => show(target))
    const changed = changes.some((change) => change.object === object && change.feature === feature.key)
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
