import { html, type TemplateResult } from 'lit-html'
import type { Editor } from '../editing/editor.js'

export function historyView(editor: Editor): TemplateResult {
  const { canUndo, canRedo, isDirty } = editor.history
  // Not `disabled`, which would drop the keyboard's focus at the last step.
  return html`<p class="actions">
    <button aria-disabled=${!canUndo} title="Ctrl+Z" @click=${() => canUndo && editor.undo()}>Undo</button>
    <button aria-disabled=${!canRedo} title="Ctrl+Shift+Z" @click=${() => canRedo && editor.redo()}>Redo</button>
    <span class="unsaved apart" role="status">${isDirty ? 'Unsaved changes' : ''}</span>
  </p>`
}

/** Ctrl or ⌘ with Z undoes; with Shift and Z, or with Y, it redoes. In a field too, whose own undo would be at odds. */
export function onHistoryKey(editor: Editor, event: KeyboardEvent): void {
  const key = event.key?.toLowerCase()
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return
  event.preventDefault()
  if (key === 'y' || event.shiftKey) editor.redo()
  else editor.undo()
}
