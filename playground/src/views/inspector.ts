import { html, nothing, type TemplateResult } from 'lit-html'
import { live } from 'lit-html/directives/live.js'
import { EReference } from 'unplugin-ecore/ecore'
import type { EObject } from 'unplugin-ecore/runtime'
import type { Editor } from '../editing/editor.js'
import { isEditable, valuesOf, type Slot } from '../editing/schema.js'
import { fieldView } from './fields.js'
import { FIRST_FIELD, SELECTED_NODE, thenFocus } from './focus.js'

export function inspectorView(editor: Editor): TemplateResult {
  const { selected, schema } = editor
  if (!selected) return html`<section class="inspector"><h2>Nothing is selected</h2></section>`
  const fields = schema
    .featuresOf(selected)
    .filter((one) => !(one instanceof EReference && (one.containment || one.container)))
  const slot = editor.slotOf(selected)
  const siblings = slot ? valuesOf(slot.owner, slot.feature) : editor.resource.contents
  const shift = (title: string, steps: number) => {
    // Not `disabled`, which would drop the keyboard's focus once the object reaches an end.
    const isPossible = siblings.indexOf(selected) + steps in siblings
    return html`<button aria-disabled=${!isPossible} @click=${() => isPossible && editor.shift(selected, steps)}>
      ${title}
    </button>`
  }
  return html`
    <section class="inspector" aria-label="Selected object">
      <h2>${schema.labelOf(selected)}</h2>
      ${fields.map((feature) => fieldView(editor, selected, feature))} ${containerField(editor, selected, slot)}
      <p class="actions">
        ${addButtons(editor, selected)} ${shift('Move up', -1)} ${shift('Move down', 1)}
        <button @click=${thenFocus(SELECTED_NODE, () => editor.remove(selected))}>Delete</button>
      </p>
    </section>
  `
}

function containerField(editor: Editor, object: EObject, current: Slot | undefined): TemplateResult | typeof nothing {
  const slots = [undefined, ...editor.slotsFor(object)]
  if (slots.length === 1) return nothing
  const option = (slot: Slot | undefined, index: number) => {
    const isCurrent = slot?.owner === current?.owner && slot?.feature === current?.feature
    const title = slot ? `${editor.schema.labelOf(slot.owner)} › ${slot.feature.name}` : 'nothing'
    return html`<option value=${index} .selected=${live(isCurrent)}>${title}</option>`
  }
  const move = (event: Event) => editor.moveTo(object, slots[Number((event.target as HTMLSelectElement).value)])
  return html`<label
    ><span>contained in</span
    ><select aria-label="contained in" @change=${move}>
      ${slots.map(option)}
    </select></label
  >`
}

function addButtons(editor: Editor, owner: EObject): TemplateResult[] {
  const { schema } = editor
  const open = schema
    .containmentsOf(owner)
    .filter((one) => isEditable(owner, one) && (one.many || !valuesOf(owner, one).length))
  return open.flatMap((feature) =>
    schema.concreteClasses
      .filter((eClass) => schema.accepts(feature, eClass))
      .map(
        (eClass) =>
          html`<button @click=${thenFocus(FIRST_FIELD, () => editor.add(eClass, { owner, feature }))}>
            Add ${eClass.name} to ${feature.name}
          </button>`,
      ),
  )
}
