import { buildSchema, graphql, validateSchema } from 'graphql'
import { EClass } from 'unplugin-ecore/ecore'
import { allOfKind } from 'unplugin-ecore/runtime'
import { expect, test } from 'vitest'
import toGraphql from '../../playground/examples/ecore-to-graphql.js'
import { SLOW } from '../support/slow.js'
import { hostile, HOSTILE_NAMES, library, MODELS } from './models.js'

async function build(model) {
  const { files, inputs } = await toGraphql.run({ model })
  const schema = buildSchema(files.get('schema.graphql'))
  expect(validateSchema(schema).map(({ message }) => message)).toEqual([])
  return { schema, model: inputs.model }
}

test('the schema answers a query through an interface', async () => {
  const { schema } = await build(library())
  const allNamed = [
    { __typename: 'Atlas', name: 'World', scale: 0.5, tags: ['maps'] },
    { __typename: '_PlainBook', name: 'Odes', genre: 'poem', tags: [] },
  ]
  const source = '{ allNamed { name ... on Book { genre tags } ... on Atlas { scale } } }'
  expect(await graphql({ schema, source, rootValue: { allNamed } })).toEqual({
    data: {
      allNamed: [
        { name: 'World', genre: null, tags: ['maps'], scale: 0.5 },
        { name: 'Odes', genre: 'poem', tags: [] },
      ],
    },
  })
})

test('no two hostile names become one', async () => {
  const { schema } = await build(hostile())
  expect(schema.getType('enum').getValues()).toHaveLength(HOSTILE_NAMES.length)
  expect(Object.keys(schema.getType('Attributes').getFields())).toHaveLength(HOSTILE_NAMES.length + 1)
})

test.for(MODELS)('graphql builds the schema of %s', SLOW, async ([, file], context) => {
  const { schema, model } = await build(file(context))
  const queries = Object.keys(schema.getQueryType().getFields()).filter((name) => name.startsWith('all'))
  expect(queries).toHaveLength(allOfKind(model, EClass).length)
})
