// A generator around a plain function: a Mermaid class diagram for each root package.
//   npx unplugin-ecore run ecore-to-mermaid.ts graphs.ecore --out out

import { EClass, EEnum, EPackage, EReference, type EClassifier, type EStructuralFeature } from 'unplugin-ecore/ecore'
import { allOfKind } from 'unplugin-ecore/runtime'
import { generator, polymorphic, task, template, text } from 'unplugin-ecore/transform'
import { distinctNames, identifier } from './names.js'

/** Boxes have ids of their own, so that a name is only ever a label. */
type Ids = ReadonlyMap<EClassifier | undefined, string>

/** Mermaid reads its own marks, Markdown and HTML in labels, but not in character codes. */
const label = (name?: string) =>
  (name || '?').replace(/[^\p{L}\p{N}]/gu, (character) => `#${character.codePointAt(0)};`)

function boundsOf({ lowerBound, upperBound }: EStructuralFeature): string {
  return lowerBound === upperBound ? `${lowerBound}` : `${lowerBound}..${upperBound < 0 ? '*' : upperBound}`
}

const isArrow = (feature: EStructuralFeature, ids: Ids) => feature instanceof EReference && ids.has(feature.eType)

const box = polymorphic(
  template(
    EClass,
    (self, ids: Ids) => text`
      class ${ids.get(self)}["${label(self.name)}"] {
        ${self.interface ? '<<interface>>' : self.abstract && '<<abstract>>'}
        ${self.eStructuralFeatures
          .filter((feature) => !isArrow(feature, ids))
          .map(({ name, eType, many }) => `${label(name)}: ${label(eType?.name)}${many ? '[]' : ''}`)}
        ${self.eOperations.map(({ name }) => `${label(name)}()`)}
      }
      ${self.eSuperTypes.map((type) => ids.has(type) && `${ids.get(type)} <|-- ${ids.get(self)}`)}
    `,
  ),
  template(
    EEnum,
    (self, ids: Ids) => text`
      class ${ids.get(self)}["${label(self.name)}"] {
        <<enumeration>>
        ${self.eLiterals.map(({ name }) => label(name))}
      }
    `,
  ),
)

const arrow = template(EReference, (self, ids: Ids) => {
  const [from, to, back] = [ids.get(self.eContainingClass), ids.get(self.eType), self.eOpposite]
  const line = `${self.containment ? '*' : ''}--${back ? '' : '>'}`
  const names = back && back !== self ? `${label(self.name)} / ${label(back.name)}` : label(self.name)
  return text`${from} ${back && `"${boundsOf(back)}" `}${line} "${boundsOf(self)}" ${to} : ${names}`
}).when(isArrow)

/** The class diagram of a package and its subpackages. */
export function classDiagram(ePackage: EPackage): string {
  const classes = allOfKind(ePackage, EClass)
  const types = [...classes, ...allOfKind(ePackage, EEnum)]
  const ids: Ids = new Map(types.map((type, index) => [type, `c${index}`]))
  // Two opposites share a line, which starts at the container if there is one.
  const references = new Set(
    classes.flatMap((type) => type.eReferences).sort((a, b) => Number(b.containment) - Number(a.containment)),
  )
  for (const reference of references)
    if (reference.eOpposite && reference.eOpposite !== reference) references.delete(reference.eOpposite)
  return String(text`
    classDiagram
      direction TB
      ${types.map((type) => box(type, ids))}
      ${[...references].map((reference) => arrow(reference, ids))}
  `)
}

const diagrams = task({
  select(model) {
    const roots = model.contents.filter((root) => root instanceof EPackage)
    return distinctNames(roots, ({ name }) => identifier(name))
  },
  file: ([, name]) => `${name}.mmd`,
  render: ([ePackage]) => `${classDiagram(ePackage)}\n`,
})

export default generator({ tasks: [diagrams] })
