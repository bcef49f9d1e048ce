import { html, type TemplateResult } from 'lit-html'
import { live } from 'lit-html/directives/live.js'
import { EEnum, EReference, type EStructuralFeature } from 'unplugin-ecore/ecore'
import type { EObject } from 'unplugin-ecore/runtime'
import type { Editor } from '../editing/editor.js'
import { isEditable, setValues, valuesOf } from '../editing/schema.js'
import { parseValue } from '../editing/values.js'

type Store = (values: () => unknown[]) => void

const inputOf = (event: Event) => event.target as HTMLInputElement

/** The control for an attribute or a cross-reference. */
export function fieldView(editor: Editor, object: EObject, feature: EStructuralFeature): TemplateResult {
  if (!isEditable(object, feature))
    return html`<label><span>${feature.name}</span><output>${readOnlyText(editor, object, feature)}</output></label>`
  const values = valuesOf(object, feature)
  const store: Store = (next) => editor.edit(() => setValues(object, feature, next()))
  const choices = choicesFor(editor, feature)
  if (choices && feature.many) return checkboxes(editor, feature, choices, values, store)
  const control = choices ? select(editor, feature, choices, values[0], store) : input(editor, feature, values, store)
  return html`<label><span>${feature.name}</span>${control}</label>`
}

function readOnlyText({ schema }: Editor, object: EObject, feature: EStructuralFeature): string {
  try {
    return valuesOf(object, feature)
      .map((value) => schema.show(value))
      .join(', ')
  } catch {
    return 'no body that works: see implement() in casino.ts'
  }
}

function choicesFor({ schema, objects }: Editor, feature: EStructuralFeature): unknown[] | undefined {
  if (feature instanceof EReference) return objects.filter((object) => schema.accepts(feature, schema.classOf(object)))
  return feature.eType instanceof EEnum ? feature.eType.eLiterals.map(({ name }) => name) : undefined
}

function checkboxes(
  { schema }: Editor,
  feature: EStructuralFeature,
  choices: unknown[],
  values: unknown[],
  store: Store,
): TemplateResult {
  const box = (choice: unknown) => {
    const toggled = values.includes(choice) ? values.filter((value) => value !== choice) : [...values, choice]
    return html`<label
      ><input
        type="checkbox"
        .checked=${live(values.includes(choice))}
        @change=${() => store(() => toggled)}
      />${schema.show(choice)}</label
    >`
  }
  return html`<div class="field" role="group" aria-label=${feature.name!}>
    <span>${feature.name}</span>
    <div class="choices">${choices.map(box)}</div>
  </div>`
}

function select(
  { schema }: Editor,
  feature: EStructuralFeature,
  choices: unknown[],
  value: unknown,
  store: Store,
): TemplateResult {
  const all = feature instanceof EReference ? [undefined, ...choices] : choices
  return html`<select
    aria-label=${feature.name!}
    @change=${(event: Event) => store(() => [all[Number(inputOf(event).value)]])}
  >
    ${all.map((choice, index) => html`<option value=${index} .selected=${live(choice === value)}>${schema.show(choice)}</option>`)}
  </select>`
}

function input({ schema }: Editor, feature: EStructuralFeature, values: unknown[], store: Store): TemplateResult {
  const instanceClass = feature.eType?.instanceClassName ?? ''
  if (/boolean$/i.test(instanceClass) && !feature.many)
    return html`<input
      type="checkbox"
      .checked=${live(values[0] === true)}
      @change=${(event: Event) => store(() => [inputOf(event).checked])}
    />`
  // An empty field means no value, or zero for a type that always has one.
  const empty = !feature.many && /^(byte|short|int|long|float|double)$/.test(instanceClass) ? ['0'] : []
  const read = (text: string) =>
    (!text ? empty : feature.many ? text.split(';').map((item) => item.trim()) : [text]).map((item) =>
      parseValue(feature, item),
    )
  return html`<input
    placeholder=${feature.many ? 'one; two' : ''}
    .value=${live(values.map((value) => schema.show(value)).join('; '))}
    @change=${(event: Event) => store(() => read(inputOf(event).value))}
  />`
}
