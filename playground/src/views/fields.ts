import { html, type TemplateResult } from 'lit-html'
import { live } from 'lit-html/directives/live.js'
import type { EObject, FeatureInfo } from 'unplugin-ecore/runtime'
import type { Editor } from '../editing/editor.js'
import { setValues, valuesOf } from '../editing/features.js'
import { show } from '../editing/labels.js'

type Attribute = FeatureInfo & { kind: 'attribute' }
type Store = (values: () => unknown[]) => void

const inputOf = (event: Event) => event.target as HTMLInputElement

/** The control for an attribute or a cross-reference. */
export function fieldView(editor: Editor, object: EObject, feature: FeatureInfo): TemplateResult {
  if (feature.readonly || feature.computed)
    return html`<label><span>${feature.name}</span><output>${readOnlyText(object, feature)}</output></label>`
  const values = valuesOf(object, feature)
  const store: Store = (next) => editor.edit(() => setValues(object, feature, next()))
  const choices = choicesFor(editor, feature)
  if (choices && feature.many) return checkboxes(feature, choices, values, store)
  const control = choices ? select(feature, choices, values[0], store) : input(feature as Attribute, values, store)
  return html`<label><span>${feature.name}</span>${control}</label>`
}

function readOnlyText(object: EObject, feature: FeatureInfo): string {
  try {
    return valuesOf(object, feature)
      .map((value) => show(value, feature))
      .join(', ')
  } catch {
    return 'no body that works: see implement() in casino.ts'
  }
}

function choicesFor({ objects }: Editor, feature: FeatureInfo): readonly unknown[] | undefined {
  return feature.kind === 'attribute' ? feature.literals : objects.filter(feature.accepts)
}

function checkboxes(
  feature: FeatureInfo,
  choices: readonly unknown[],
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
      />${show(choice)}</label
    >`
  }
  return html`<div class="field" role="group" aria-label=${feature.name}>
    <span>${feature.name}</span>
    <div class="choices">${choices.map(box)}</div>
  </div>`
}

function select(feature: FeatureInfo, choices: readonly unknown[], value: unknown, store: Store): TemplateResult {
  const all = feature.kind === 'attribute' ? choices : [undefined, ...choices]
  return html`<select
    aria-label=${feature.name}
    @change=${(event: Event) => store(() => [all[Number(inputOf(event).value)]])}
  >
    ${all.map((choice, index) => html`<option value=${index} .selected=${live(choice === value)}>${show(choice)}</option>`)}
  </select>`
}

function input(feature: Attribute, values: unknown[], store: Store): TemplateResult {
  if (feature.type === 'boolean' && !feature.many)
    return html`<input
      type="checkbox"
      .checked=${live(values[0] === true)}
      @change=${(event: Event) => store(() => [inputOf(event).checked])}
    />`
  const text = values.map((value) => show(value, feature)).join('; ')
  const commit = (event: Event) => store(() => read(feature, inputOf(event).value))
  // Text that is a value as it stands counts at once. The rest, such as `1.` or `-`, waits until the field is left.
  const onInput = (event: Event) => isComplete(feature, inputOf(event).value) && commit(event)
  return html`<input
    placeholder=${feature.many ? 'one; two' : ''}
    .value=${live(text)}
    @input=${onInput}
    @change=${(event: Event) => inputOf(event).value !== text && commit(event)}
  />`
}

/** An empty field means the default of a type that has one, and else no value. */
function read({ many, parse, defaultValue }: Attribute, text: string): unknown[] {
  if (!text) return many ? [] : [defaultValue]
  return (many ? text.split(';').map((item) => item.trim()) : [text]).map(parse)
}

function isComplete(feature: Attribute, text: string): boolean {
  try {
    return read(feature, text).map(feature.print).join('; ') === text
  } catch {
    return false
  }
}
