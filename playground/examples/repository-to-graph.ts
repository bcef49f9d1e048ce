// Model to model: a graph for each repository, with a node for each file and an edge for each import.
//   npx unplugin-ecore run repository-to-graph.ts repo=shop.xmi --out out

import { allOfKind } from 'unplugin-ecore/runtime'
import { mapping, transformation } from 'unplugin-ecore/transform'
import graphs, { Graph, Node } from './graphs.ecore'
import repositories, { File, Repository } from './repositories.ecore'

// Imports may go in a circle, since a file's node is known before this body runs; and, deferred, to any depth.
export const toNode = mapping(File, Node, (self, result) => {
  result.name = self.path
  result.successors = toNode.all(self.imports)
}).deferred()

export const toGraph = mapping(Repository, Graph, (self, result) => {
  result.name = self.name
  result.nodes = toNode.all(self.files)
})

export default transformation({
  inputs: { repo: repositories },
  outputs: { graph: graphs },
  main({ repo }) {
    toGraph.all(allOfKind(repo, Repository))
  },
})
