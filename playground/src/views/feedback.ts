import { html, nothing, type TemplateResult } from 'lit-html'
import { validate, type Change, type Constraint, type Problem } from 'unplugin-ecore/runtime'
import type { Editor } from '../editing/editor.js'
import { labelOf, show } from '../editing/labels.js'

export function noticeView({ notice }: Editor): TemplateResult {
  return html`<div class="notice" role="alert">
    ${
      notice
        ? html`<strong>${notice.title}</strong>
            <ul>
              ${notice.lines.map((line) => html`<li>${line}</li>`)}
            </ul>`
        : nothing
    }
  </div>`
}

/** The module casino.ts, or why it did not load. */
type Rules = { constraints: Constraint[] } | Error

function check({ resource }: Editor, rules: Rules): { found: readonly Problem[]; fault?: string } {
  try {
    if (rules instanceof Error) throw rules
    return { found: validate(resource, { constraints: rules.constraints }) }
  } catch (error) {
    return { found: validate(resource), fault: (error as Error).message }
  }
}

export function feedbackView(editor: Editor, rules: Rules): TemplateResult {
  const { changes } = editor
  const { found, fault } = check(editor, rules)
  const problems = found.map(
    ({ object, message }) =>
      html`<li><button class="node" @click=${() => editor.select(object)}>${labelOf(object)}</button> ${message}</li>`,
  )
  if (fault) problems.unshift(html`<li><code>casino.ts</code> does not fit the model: ${fault}</li>`)
  const describe = (change: Change) => {
    const list = (values: readonly unknown[]) => values.map((value) => show(value)).join(', ')
    const subject = `${labelOf(change.object)}: ${change.feature}`
    if (change.type === 'set') return `${subject} is now ${show(change.newValue)}`
    const came = change.added.filter((value) => !change.removed.includes(value))
    const went = change.removed.filter((value) => !change.added.includes(value))
    return `${subject} ${[came.length && `gained ${list(came)}`, went.length && `lost ${list(went)}`].filter(Boolean).join(' and ') || 'has a new order'}`
  }
  return html`
    <section class="feedback" aria-live="polite">
      <h2>
        Problems <small>from <code>validate</code></small>
      </h2>
      <ul class="problems">
        ${problems.length ? problems : html`<li class="hint">None.</li>`}
      </ul>
      <h2>
        Last edit <small>from <code>observe</code></small>
      </h2>
      <ul class="changes">
        ${changes.length ? changes.map((change) => html`<li>${describe(change)}</li>`) : html`<li class="hint">Nothing has changed.</li>`}
      </ul>
    </section>
  `
}
