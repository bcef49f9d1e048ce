// A generator: an SQLite schema. An object has a row in the table of its class and of each supertype, under one id.
//   npx unplugin-ecore run ecore-to-sql.ts graphs.ecore --out out

import { EClass, EEnum, EStructuralFeature, type ENamedElement } from 'unplugin-ecore/ecore'
import { allOfKind } from 'unplugin-ecore/runtime'
import { generator, join, task, template, text } from 'unplugin-ecore/transform'
import { primitiveOf } from './features.js'
import { distinctNames } from './names.js'

type Names = ReadonlyMap<ENamedElement, string>

const quoted = (name = '') => `"${name.replaceAll('"', '""')}"`
// A template would indent what follows a line break, so names lose theirs and values spell theirs out.
const oneLine = (name = '') => name.replaceAll('\n', ' ')
const literal = (value = '') => `'${value.replaceAll("'", "''").replaceAll('\n', "' || char(10) || '")}'`
const isStored = (feature: EStructuralFeature) => !feature.transient

/** A class has a table, and so has each of its many-valued features. */
function tableNameOf(self: ENamedElement): string {
  const name = self instanceof EStructuralFeature ? `${self.eContainingClass?.name}_${self.name}` : `${self.name}`
  return oneLine(name).replace(/^sqlite_/i, '_$&')
}

function column(name: string, { eType: type }: EStructuralFeature, tables: Names): string {
  if (type instanceof EClass)
    return `${name} INTEGER${tables.has(type) ? ` REFERENCES ${quoted(tables.get(type))}` : ''}`
  if (type instanceof EEnum) return `${name} TEXT CHECK (${name} IN (${type.eLiterals.map((it) => literal(it.name))}))`
  const primitive = primitiveOf(type)
  return `${name} ${primitive === 'float' || primitive === 'double' ? 'REAL' : primitive ? 'INTEGER' : 'TEXT'}`
}

const listTable = template(
  EStructuralFeature,
  (self, tables: Names) => text`
    CREATE TABLE ${quoted(tables.get(self))} (
      "owner" INTEGER NOT NULL REFERENCES ${quoted(tables.get(self.eContainingClass!))},
      "position" INTEGER NOT NULL,
      ${column('"value"', self, tables)},
      PRIMARY KEY ("owner", "position")
    );
  `,
).when((self, tables) => tables.has(self))

const classTable = template(EClass, (self, tables: Names) => {
  const singles = self.eStructuralFeatures.filter((feature) => isStored(feature) && !feature.many)
  const columns = [...distinctNames(singles, ({ name }) => oneLine(name), ['_id'])].map(
    ([feature, name]) => column(quoted(name), feature, tables) + (feature.required ? ' NOT NULL' : ''),
  )
  const keys = self.eSuperTypes.map(
    (type) => tables.has(type) && `FOREIGN KEY ("_id") REFERENCES ${quoted(tables.get(type))}`,
  )
  return text`
    CREATE TABLE ${quoted(tables.get(self))} (
      ${join(['"_id" INTEGER PRIMARY KEY', ...columns, ...keys], ',\n')}
    );
    ${self.eStructuralFeatures.map((feature) => listTable(feature, tables))}
  `
})

const schema = task({
  file: 'schema.sql',
  render(model) {
    const classes = allOfKind(model, EClass)
    const lists = classes
      .flatMap((type) => type.eStructuralFeatures)
      .filter((feature) => isStored(feature) && feature.many)
    const tables = distinctNames<ENamedElement>([...classes, ...lists], tableNameOf)
    return join(
      classes.map((type) => classTable(type, tables)),
      '\n\n',
    )
  },
})

export default generator({ tasks: [schema] })
