import { html, type TemplateResult } from 'lit-html'
import { saveJson } from 'unplugin-ecore/json'
import { saveXmi } from 'unplugin-ecore/xmi'
import type { Editor } from '../editing/editor.js'

const FORMATS = ['XMI', 'JSON', 'TypeScript'] as const
export type Format = (typeof FORMATS)[number]

interface Files {
  editor: Editor
  source: string
  format: Format
  choose(format: Format): void
}

const NAMES: Record<Format, string> = { XMI: 'casino.xmi', JSON: 'casino.json', TypeScript: 'casino.ts' }

function textOf({ editor, source, format }: Files): string {
  return format === 'TypeScript' ? source : (format === 'XMI' ? saveXmi : saveJson)(editor.resource)
}

function shownText(files: Files): string {
  try {
    return textOf(files)
  } catch (error) {
    return `This cannot be saved: ${(error as Error).message}`
  }
}

function download(files: Files): void {
  const href = URL.createObjectURL(new Blob([textOf(files)]))
  Object.assign(document.createElement('a'), { href, download: NAMES[files.format] }).click()
  URL.revokeObjectURL(href)
  if (files.format !== 'TypeScript') files.editor.history.markSaved()
}

async function open(editor: Editor, input: HTMLInputElement): Promise<void> {
  const file = input.files?.[0]
  if (file) editor.open(file.name, new Uint8Array(await file.arrayBuffer()))
  // So that choosing the same file again is a change too.
  input.value = ''
}

export function filesView(files: Files): TemplateResult {
  const { editor, format, choose } = files
  return html`
    <section class="files" aria-labelledby="files">
      <h2 id="files">Files <small>the objects, and the generated code</small></h2>
      <p class="actions">
        ${FORMATS.map((one) => html`<button aria-pressed=${one === format} @click=${() => choose(one)}>${one}</button>`)}
        <button class="apart" @click=${() => editor.attempt(() => download(files), 'Nothing was saved')}>
          Download ${NAMES[format]}
        </button>
        <label class="button"
          >Open a file<input type="file" @change=${(event: Event) => open(editor, event.target as HTMLInputElement)}
        /></label>
      </p>
      <pre tabindex="0" role="region" aria-label=${NAMES[format]}>${shownText(files)}</pre>
    </section>
  `
}
