// A generator with a polymorphic template: a GraphQL schema, with a query for the objects of each class.
//   npx unplugin-ecore run ecore-to-graphql.ts graphs.ecore --out out

import { EClass, EEnum, EStructuralFeature, type EClassifier } from 'unplugin-ecore/ecore'
import { allOfKind } from 'unplugin-ecore/runtime'
import { generator, join, polymorphic, task, template, text } from 'unplugin-ecore/transform'
import { allFeaturesOf, primitiveOf } from './features.js'
import { distinctNames, identifier } from './names.js'

interface Schema {
  readonly names: ReadonlyMap<EClassifier, string>
  /** The abstract classes, and those that others inherit from. */
  readonly interfaces: ReadonlySet<EClass>
}

const BUILT_IN = ['Query', 'Mutation', 'Subscription', 'Boolean', 'Float', 'ID', 'Int', 'String']
// GraphQL's Int has 32 bits, so a long travels as text.
const SCALARS = {
  boolean: 'Boolean',
  byte: 'Int',
  short: 'Int',
  int: 'Int',
  long: 'String',
  float: 'Float',
  double: 'Float',
}

const field = template(EStructuralFeature, ({ name, eType, many, required }, { names }: Schema) => {
  const primitive = primitiveOf(eType)
  const scalar = eType instanceof EClass ? 'ID' : primitive ? SCALARS[primitive] : 'String'
  const type = (eType && names.get(eType)) ?? scalar
  return `${identifier(name)}: ${many ? `[${type}!]!` : required ? `${type}!` : type}`
})

const definition = template(EClass, (self, heading: string, supertypes: readonly EClass[], schema: Schema) => {
  const implemented = supertypes.flatMap((type) => schema.names.get(type) ?? [])
  return text`
    ${heading}${implemented.length > 0 && ` implements ${implemented.join(' & ')}`} {
      _id: ID!
      ${allFeaturesOf(self).map((feature) => field(feature, schema))}
    }
  `
})

const declaration = polymorphic(
  template(EClass, (self, schema: Schema) => {
    const name = schema.names.get(self)
    if (!schema.interfaces.has(self)) return definition(self, `type ${name}`, self.eAllSuperTypes, schema)
    // Only an interface can be inherited from, so a concrete supertype needs a type beside it.
    return [
      definition(self, `interface ${name}`, self.eAllSuperTypes, schema),
      !self.abstract && definition(self, `type _Plain${name}`, [self, ...self.eAllSuperTypes], schema),
    ]
  }),
  template(EEnum, (self, { names }: Schema) => {
    const values = new Set(self.eLiterals.map(({ name }) => identifier(name, ['true', 'false', 'null'])))
    return values.size ? `enum ${names.get(self)} { ${[...values].join(' ')} }` : `scalar ${names.get(self)}`
  }),
)

const schemaFile = task({
  file: 'schema.graphql',
  render(model) {
    const classes = allOfKind(model, EClass)
    const types = [...classes, ...allOfKind(model, EEnum)]
    const names = distinctNames(types, ({ name }) => identifier(name), BUILT_IN)
    const interfaces = new Set(classes.flatMap((type) => [...type.eSuperTypes, ...(type.abstract ? [type] : [])]))
    return text`
      type Query {
        _version: String
        ${classes.map((type) => `all${names.get(type)}: [${names.get(type)}!]!`)}
      }

      ${join(
        types.map((type) => declaration(type, { names, interfaces })),
        '\n\n',
      )}
    `
  },
})

export default generator({ tasks: [schemaFile] })
