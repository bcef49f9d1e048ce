import startSqlite from 'sql.js'
import { EClass } from 'unplugin-ecore/ecore'
import { allOfKind } from 'unplugin-ecore/runtime'
import { expect, onTestFinished, test } from 'vitest'
import toSql from '../../playground/examples/ecore-to-sql.js'
import { SLOW } from '../support/slow.js'
import { hostile, HOSTILE_NAMES, library, MODELS } from './models.js'

const { Database } = await startSqlite()

async function open(model) {
  const { files, inputs } = await toSql.run({ model })
  const database = new Database().run(`PRAGMA foreign_keys = ON; ${files.get('schema.sql')}`)
  onTestFinished(() => database.close())
  return { model: inputs.model, query: (sql, ...values) => database.exec(sql, values)[0]?.values.flat() ?? [] }
}

test('the schema holds objects, and refuses what the model does', async () => {
  const { query } = await open(library())
  query(`INSERT INTO Named VALUES (1, 'Odes'); INSERT INTO Lendable VALUES (1, 3)`)
  expect(() => query(`INSERT INTO Book VALUES (1, 'essay', NULL)`)).toThrow('CHECK')
  expect(() => query(`INSERT INTO Book VALUES (1, 'poem', 9)`)).toThrow('FOREIGN KEY')
  expect(() => query(`INSERT INTO Named VALUES (2, NULL)`)).toThrow('NOT NULL')
  query(`INSERT INTO Book VALUES (1, 'poem', NULL); INSERT INTO Book_tags VALUES (1, 0, 'old')`)
  const joined = 'Named JOIN Lendable USING (_id) JOIN Book_tags ON owner = _id'
  expect(query(`SELECT name, copies, value FROM ${joined}`)).toEqual(['Odes', 3, 'old'])
})

test('hostile names stay names, and hostile literals stay values', async () => {
  const { query } = await open(hostile())
  expect(query('SELECT name FROM sqlite_master')).toContain(`"); DROP TABLE "Order"; --'`)
  for (const name of HOSTILE_NAMES) query('INSERT INTO Attributes ("select") VALUES (?)', name)
  expect(query('SELECT "select" FROM Attributes ORDER BY _id')).toEqual(HOSTILE_NAMES)
})

test.for(MODELS)('SQLite makes the tables of %s', SLOW, async ([, file], context) => {
  const { model, query } = await open(file(context))
  const lists = allOfKind(model, EClass)
    .flatMap((type) => type.eStructuralFeatures)
    .filter(({ many, transient }) => many && !transient)
  const tables = query("SELECT name FROM sqlite_master WHERE type = 'table'")
  expect(tables).toHaveLength(allOfKind(model, EClass).length + lists.length)
  const targets = query('SELECT DISTINCT k."table" FROM sqlite_master t, pragma_foreign_key_list(t.name) k')
  expect(targets.filter((target) => !tables.includes(target))).toEqual([])
})
