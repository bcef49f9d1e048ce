// Small models with one element to a line, so that tests can name lines: the first class is in line 3.

import { attribute, dataType, eClass, ecore, extending } from '../support/ecore-text.js'

export const model = (name, ...classifiers) => ecore({ name, nsURI: `urn:${name}`, nsPrefix: name }, ...classifiers)

const withDefault = (name, type = 'EString', defaultValueLiteral = name) =>
  attribute(name, type, { defaultValueLiteral })
const named = (names) => eClass('Named', ...names.map((name) => withDefault(name)))

/** `base.ecore`: a class Named, whose attributes have their own names as defaults. */
export const base = (...names) => model('base', named(names))

/** The same, with a class that inherits from `shop.ecore` in turn. */
export const circle = (...names) => model('base', named(names), eClass('Gift', extending('shop.ecore#//Item')))

/** `shop.ecore`: a class Item that extends Named. */
export const shop = (names = [], from = 'base.ecore') =>
  model('shop', eClass('Item', extending(`${from}#//Named`), ...names.map((name) => withDefault(name))))

/** An error at 4:62. */
export const BROKEN_BASE = model('base', eClass('Named', attribute('name', 'Nothing')))

/** A warning in line 4. */
export const DOUBTFUL_BASE = model('base', eClass('Named', withDefault('size', 'EInt', 'many')))

/** A class Priced with a data type Money, a module for it, and the option that joins them. */
export const money = {
  model: model('prices', dataType('Money', 'example.Money'), eClass('Priced', withDefault('price', 'Money', '250'))),
  module: `export interface Cents { cents: number }
export const parse = (text: string): Cents => ({ cents: Number(text) })
export const print = (value: Cents): string => String(value.cents)
`,
  option: (from) => ({ Money: { from, type: 'Cents', parse: 'parse', print: 'print' } }),
}

/** Prints the features of a new Item, as in `name,price`. */
export const MAIN = `import { Item } from './shop.ecore'
console.log(Object.keys(new Item().toJSON()).join())`

export const SHOP_APP = { 'main.js': MAIN, 'shop.ecore': shop(['price']), 'base.ecore': base('name') }
