// Model to model: a graph for each repository, with a node for each file and an edge for each import.
//   npx unplugin-ecore run repository-to-graph.ts repo=shop.xmi --out out

import { allOfKind } from 'unplugin-ecore/runtime'
import { mapping, transformation } from 'unplugin-ecore/transform'
import graphs, { Graph, Node } from './graphs.ecore'
import repositories, { File, Repository } from './repositories.ecore'

// Files may import each other in a circle: a file's node is known before this body runs.
export const toNode = mapping(File, Node, (self, result) => {
  result.name = self.path
  result.successors = toNode.all(self.imports)
})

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
