// A chain: both transformations, their results saved, and a text step that reads those results.
//   npx unplugin-ecore run chain.ts model=graphs.ecore repo=shop.xmi --out out

import ecore, { EClass } from 'unplugin-ecore/ecore'
import { chain, join, save, template, text, textTransformation } from 'unplugin-ecore/transform'
import graphs, { Graph, Node } from './graphs.ecore'
import prefixClasses from './prefix-classes.js'
import repositoryToGraph from './repository-to-graph.js'

const classLine = template(EClass, (self) => `class ${self.name}`)

const nodeLine = template(Node, (self) => {
  const names = self.successors.map((node) => node.name)
  return text`${self.name} -> ${join(names, ', ')}`
})

const outline = template(
  Graph,
  (self) => text`
    graph ${self.name}
      ${self.nodes.map(nodeLine)}
  `,
)

const report = textTransformation({ inputs: { model: ecore, graph: graphs }, main: [classLine, outline] })

export default chain(prefixClasses, repositoryToGraph, save({ model: 'prefixed.ecore', graph: 'graph.xmi' }), report)
