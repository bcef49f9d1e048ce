import { html, type TemplateResult } from 'lit-html'
import { guard } from 'lit-html/directives/guard.js'
import { unsafeHTML } from 'lit-html/directives/unsafe-html.js'
import { until } from 'lit-html/directives/until.js'
import ecore, { EPackage } from 'unplugin-ecore/ecore'
import { loadXmi } from 'unplugin-ecore/xmi'
import { classDiagram } from '../../examples/ecore-to-mermaid.js'

export const darkScheme = matchMedia('(prefers-color-scheme: dark)')
let drawn = 0

/** The generator escapes the model's names, and Mermaid's strict level cleans the picture once more. */
async function draw(model: string): Promise<unknown> {
  try {
    const ePackage = loadXmi(model, ecore, { lenient: true }).root(EPackage)
    const { default: mermaid } = await import('mermaid')
    mermaid.initialize({
      securityLevel: 'strict',
      suppressErrorRendering: true,
      theme: darkScheme.matches ? 'dark' : 'neutral',
    })
    return unsafeHTML((await mermaid.render(`diagram-${drawn++}`, classDiagram(ePackage))).svg)
  } catch (error) {
    return `The diagram cannot be drawn: ${(error as Error).message}`
  }
}

/** `model` is the text of an `.ecore` file. */
export function diagramView(model: string): TemplateResult {
  return html`
    <section class="diagram" aria-labelledby="diagram">
      <h2 id="diagram">
        Model <small>drawn by <code>examples/ecore-to-mermaid.ts</code></small>
      </h2>
      <div>${guard([model, darkScheme.matches], () => until(draw(model), 'Drawing…'))}</div>
    </section>
  `
}
