// In place: puts a prefix before the name of each class of a metamodel.
//   npx unplugin-ecore run prefix-classes.ts model=graphs.ecore --out out

import ecore, { EClass } from 'unplugin-ecore/ecore'
import { allOfKind } from 'unplugin-ecore/runtime'
import { mapping, transformation } from 'unplugin-ecore/transform'

const addPrefix = mapping(EClass, (self, prefix: string) => {
  self.name = prefix + self.name
})

export default transformation({
  inputs: { model: ecore },
  outputs: { model: ecore },
  main({ model }) {
    addPrefix.all(allOfKind(model, EClass), 'My')
  },
})
