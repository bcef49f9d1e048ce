import { html, type TemplateResult } from 'lit-html'
import { guard } from 'lit-html/directives/guard.js'
import { unsafeHTML } from 'lit-html/directives/unsafe-html.js'
import { until } from 'lit-html/directives/until.js'
import type { EPackage } from 'unplugin-ecore/ecore'
import { classDiagram } from '../../examples/ecore-to-mermaid.js'

export const darkScheme = matchMedia('(prefers-color-scheme: dark)')
let drawn = 0

/** The generator escapes the model's names, and Mermaid's strict level cleans the picture once more. */
async function draw(ePackage: EPackage): Promise<unknown> {
  try {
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

export function diagramView(ePackage: EPackage): TemplateResult {
  return html`
    <section class="diagram" aria-labelledby="diagram">
      <h2 id="diagram">
        Model <small>drawn by <code>examples/ecore-to-mermaid.ts</code></small>
      </h2>
      <div>${guard([ePackage, darkScheme.matches], () => until(draw(ePackage), 'Drawing…'))}</div>
    </section>
  `
}
