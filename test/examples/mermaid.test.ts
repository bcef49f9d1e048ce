import { createRequire } from 'node:module'
import { EClass, EEnum } from 'unplugin-ecore/ecore'
import { allOfKind } from 'unplugin-ecore/runtime'
import { expect, test } from 'vitest'
import toMermaid, { classDiagram } from '../../playground/examples/ecore-to-mermaid.js'
import { useBrowser } from '../support/browser.js'
import { hostile, HOSTILE_NAMES, library, MODELS } from './models.js'

const openPage = useBrowser()

let page

/** Loading Mermaid takes longer than most diagrams, so all are drawn on one page. */
async function mermaidPage(context) {
  if (page) return page
  page = await openPage(context, { keep: true })
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('mermaid/dist/mermaid.min.js') })
  await page.evaluate(() => mermaid.initialize({ startOnLoad: false, maxTextSize: 1e7, maxEdges: 1e5 }))
  return page
}

/** The labels of each box and each line, as Mermaid draws them. */
async function draw(context, model) {
  const { inputs } = await toMermaid.run({ model })
  return (await mermaidPage(context)).evaluate(async (diagram) => {
    document.body.innerHTML = (await mermaid.render('diagram', diagram)).svg
    const labels = (element, selector) =>
      [...element.querySelectorAll(selector)].map((label) => label.textContent).filter(Boolean)
    const boxes = [...document.querySelectorAll('g.node')].map((box) => labels(box, '.nodeLabel'))
    return { boxes, lines: labels(document, '.edgeLabels > .edgeLabel') }
  }, classDiagram(inputs.model.root()))
}

test('Mermaid draws each class with its members, and one line for two opposites', async (context) => {
  expect(await draw(context, library())).toEqual({
    boxes: [
      ['«abstract»', 'Named', 'name: EString'],
      ['«interface»', 'Lendable', 'copies: EInt', 'lend()'],
      ['Book', 'genre: Genre', 'tags: EString[]'],
      ['Atlas', 'scale: EDouble'],
      ['Shelf'],
      ['«enumeration»', 'Genre', 'novel', 'poem'],
    ],
    lines: ['books / shelf'],
  })
})

test('hostile names are drawn as they are spelled', async (context) => {
  const { boxes, lines } = await draw(context, hostile())
  expect(boxes.slice(0, HOSTILE_NAMES.length).flat()).toEqual(HOSTILE_NAMES)
  expect(boxes.find((box) => box[1] === 'enum').slice(2)).toEqual(HOSTILE_NAMES)
  expect(lines).toEqual(HOSTILE_NAMES)
})

test.for(MODELS)('Mermaid parses the diagrams of %s', async ([, file], context) => {
  const { files, inputs } = await toMermaid.run({ model: file(context) })
  const counts = await (
    await mermaidPage(context)
  ).evaluate(
    async (diagrams) => {
      const counts = []
      for (const diagram of diagrams) {
        counts.push((await mermaid.mermaidAPI.getDiagramFromText(diagram)).db.getClasses().size)
      }
      return counts
    },
    [...files.values()],
  )
  expect(counts).toEqual(
    inputs.model.contents.map((root) => allOfKind(root, EClass).length + allOfKind(root, EEnum).length),
  )
})
