// Random metamodels as plain data, and random changes to them. Each part keeps its `id` through any change.

import { attribute, eClass, ecore, element, extending, reference } from '../../../../test/support/ecore-text.js'
import { formerly } from './support.js'

/** By type: values in code, of which some are given as defaults too. */
export const VALUES = {
  EString: ['a', 'b c', '7', ''],
  EBoolean: [true, false],
  EBooleanObject: [true, false],
  EByte: [0, 1, -128],
  EInt: [0, 1, 2_147_483_647],
  EIntegerObject: [0, 1, -16_777_217],
  ELong: [0n, 1n, 9_007_199_254_740_993n],
  EBigInteger: [0n, 1n, 10n ** 30n],
  EFloat: [0, 1, 0.1],
  EDouble: [0, 1, 0.123_456_789_012],
  EBigDecimal: ['1', '0.10'],
}

export function createRandom(seed) {
  let state = Math.imul(seed, 0x9e_37_79_b1)
  const next = () => {
    state = (state + 0x6d_2b_79_f5) | 0
    const mixed = Math.imul(state ^ (state >>> 15), state | 1)
    const again = mixed ^ (mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61))
    return ((again ^ (again >>> 14)) >>> 0) / 2 ** 32
  }
  const below = (count) => Math.floor(next() * count)
  return { below, chance: (share) => next() < share, pick: (items) => items[below(items.length)] }
}

const named = (model, start) => {
  const id = `${start}${model.count++}`
  return { id, name: id, formerly: [] }
}

export const ancestorsOf = (one) => [...new Set([...one.supertypes.flatMap(ancestorsOf), one])]
export const featuresOf = (model, one) => model.features.filter(({ owner }) => ancestorsOf(one).includes(owner))

function addClass(model, random) {
  const supertypes = model.classes.filter(() => random.chance(0.25))
  model.classes.push({
    ...named(model, 'C'),
    supertypes,
    abstract: random.chance(0.2),
    home: random.pick(model.packages),
  })
}

function addAttribute(model, random) {
  const type = random.chance(0.3) ? random.pick(model.enums) : random.pick(Object.keys(VALUES))
  const feature = { ...named(model, 'a'), owner: random.pick(model.classes), type, lower: 0, upper: 1 }
  if (random.chance(0.2)) feature.upper = -1
  if (random.chance(0.3)) setDefault(feature, random)
  feature.unsettable = random.chance(0.15)
  model.features.push(feature)
  return feature
}

function setDefault(feature, random) {
  feature.default = feature.type.literals ? random.pick(feature.type.literals) : random.pick(VALUES[feature.type])
}

function addReference(model, random) {
  const [owner, target] = [random.pick(model.classes), random.pick(model.classes)]
  const upper = random.chance(0.6) ? -1 : 1
  const feature = { ...named(model, 'r'), owner, target, containment: random.chance(0.5), lower: 0, upper }
  model.features.push(feature)
  if (random.chance(0.3)) addOpposite(model, random, feature)
  return feature
}

function addOpposite(model, random, end) {
  if (end.opposite) return
  const upper = end.containment || random.chance(0.5) ? 1 : -1
  const transient = random.chance(0.2)
  end.opposite = {
    ...named(model, 'r'),
    owner: end.target,
    target: end.owner,
    opposite: end,
    lower: 0,
    upper,
    transient,
  }
  model.features.push(end.opposite)
}

export function randomModel(random) {
  const model = { count: 0, packages: [], classes: [], enums: [], features: [] }
  for (const start of ['root', 'sub']) model.packages.push({ ...named(model, start), uri: `urn:${start}` })
  for (let i = 0; i < 2; i++) {
    const literals = [0, 1, 2].map(() => named(model, 'l'))
    for (const one of literals) if (random.chance(0.4)) one.literal = one.name.toUpperCase()
    model.enums.push({ ...named(model, 'Kind'), literals })
  }
  for (let i = 0; i < 6; i++) addClass(model, random)
  model.classes[0].abstract = false
  for (let i = 0; i < 9; i++) addAttribute(model, random)
  for (let i = 0; i < 7; i++) addReference(model, random)
  const id = {
    ...named(model, 'a'),
    owner: random.pick(model.classes),
    type: 'EString',
    isId: true,
    lower: 0,
    upper: 1,
  }
  if (random.chance(0.5)) model.features.push(id)
  const keyed = random.pick(model.features.filter(({ containment, upper }) => containment && upper < 0))
  if (keyed) {
    keyed.key = {
      ...named(model, 'a'),
      owner: keyed.target,
      type: random.pick(['EInt', model.enums[0]]),
      lower: 0,
      upper: 1,
    }
    model.features.push(keyed.key)
  }
  return model
}

const remove = (list, item) => list.splice(list.indexOf(item), list.includes(item) ? 1 : 0)

function rename(model, random, part, spelling = part.name) {
  if (random.chance(0.7)) part.formerly.push(spelling)
  part.name += `n${model.count++}`
}

function removeFeature(model, feature) {
  remove(model.features, feature)
  for (const other of model.features)
    for (const link of ['opposite', 'key']) if (other[link] === feature) other[link] = undefined
}

/** Each gets a part of each kind to work on. */
const CHANGES = {
  addClass: ({ model, random }) => addClass(model, random),
  addAttribute: ({ model, random }) => (addAttribute(model, random).lower = Number(random.chance(0.3))),
  addReference: ({ model, random }) => addReference(model, random),
  addOpposite: ({ model, random, end }) => addOpposite(model, random, end),
  addLiteral: ({ model, random, kind }) => kind.literals.splice(random.below(4), 0, named(model, 'l')),
  addSupertype({ model, random, one }) {
    const other = random.pick(model.classes)
    if (!ancestorsOf(other).includes(one) && !one.supertypes.includes(other)) one.supertypes.push(other)
  },
  removeSupertype: ({ random, one }) => remove(one.supertypes, random.pick(one.supertypes)),
  removeFeature: ({ model, feature }) => removeFeature(model, feature),
  removeOpposite: ({ end }) => end.opposite && (end.opposite = end.opposite.opposite = undefined),
  removeLiteral: ({ kind, literal }) => remove(kind.literals, literal),
  removeClass({ model, one }) {
    remove(model.classes, one)
    for (const other of model.classes)
      other.supertypes = [...new Set(other.supertypes.flatMap((above) => (above === one ? one.supertypes : above)))]
    for (const feature of model.features.filter(({ owner, target }) => owner === one || target === one))
      removeFeature(model, feature)
  },
  renameClass: ({ model, random, one }) => rename(model, random, one),
  renameFeature: ({ model, random, feature }) => rename(model, random, feature),
  renameEnum: ({ model, random, kind }) => rename(model, random, kind),
  renameLiteral: ({ model, random, literal }) => rename(model, random, literal),
  renameSubpackage: ({ model, random }) => rename(model, random, model.packages[1]),
  respell({ model, random, literal }) {
    if (random.chance(0.5)) literal.formerly.push(literal.literal ?? literal.name)
    literal.literal = `S${model.count++}`
  },
  changeUri({ model, random }) {
    const one = random.pick(model.packages)
    if (random.chance(0.7)) one.formerly.push(one.uri)
    one.uri += ':2'
  },
  moveClass({ model, random, one }) {
    const [root, sub] = model.packages
    const uris = one.home === root ? [`${root.uri}#//`] : [`${sub.uri}#//`, `${root.uri}#//${sub.name}/`]
    one.formerly.push(...uris.filter(() => random.chance(0.8)).map((start) => start + one.name))
    one.home = one.home === root ? sub : root
  },
  moveUp: ({ random, feature }) => (feature.owner = random.pick(ancestorsOf(feature.owner))),
  moveAnywhere: ({ feature, one }) => (feature.owner = one),
  reorderLiterals: ({ kind }) => kind.literals.push(kind.literals.shift()),
  reorderFeatures: ({ model }) => model.features.reverse(),
  changeType({ model, random, value }) {
    value.type = random.pick([...Object.keys(VALUES), ...model.enums])
    if (value.default?.name) value.default = undefined
  },
  changeDefault: ({ random, value }) => (random.chance(0.7) ? setDefault(value, random) : (value.default = undefined)),
  widenTarget: ({ random, end }) => (end.target = random.pick(ancestorsOf(end.target))),
  changeTarget: ({ end, one }) => (end.target = one),
  changeUpper: ({ random, feature }) => (feature.upper = random.pick([1, 2, -1])),
  changeLower: ({ feature }) => (feature.lower = 1 - feature.lower),
  changeKey: ({ model, random, end }) =>
    (end.key = random.pick([undefined, ...featuresOf(model, end.target).filter(({ type }) => type)])),
  toggleAbstract: ({ one }) => (one.abstract = !one.abstract),
  toggleContainment: ({ end }) => (end.containment = !end.containment),
  toggleId: ({ value }) => (value.isId = !value.isId),
  toggleTransient: ({ feature }) => (feature.transient = !feature.transient),
  toggleUnsettable: ({ feature }) => (feature.unsettable = !feature.unsettable),
}

export const CHANGE_NAMES = Object.keys(CHANGES)

export function change(model, random, name) {
  const kind = random.pick(model.enums)
  CHANGES[name]({
    model,
    random,
    kind,
    literal: random.pick(kind.literals),
    one: random.pick(model.classes),
    feature: random.pick(model.features),
    value: random.pick(model.features.filter(({ type }) => type)) ?? addAttribute(model, random),
    end: random.pick(model.features.filter(({ target }) => target)) ?? addReference(model, random),
  })
}

export function textOf(model) {
  const [root, sub] = model.packages
  const notes = (part) => (part.formerly.length ? [formerly(part.formerly.join(' '))] : [])
  const pathOf = (one) => (one.home === sub ? `${sub.name}/${one.name}` : one.name)
  const uriOf = (feature) => feature && `#//${pathOf(feature.owner)}/${feature.name}`
  const featureText = (feature) => {
    const { name, type, target, lower, upper, transient, unsettable, containment } = feature
    const common = [{ lowerBound: lower, upperBound: upper, transient, unsettable }, ...notes(feature)]
    if (target)
      return reference(name, pathOf(target), ...common, {
        containment,
        eOpposite: uriOf(feature.opposite),
        eKeys: uriOf(feature.key),
      })
    const defaultValueLiteral = feature.default?.literal ?? feature.default?.name ?? feature.default
    return attribute(name, type.name ?? type, ...common, { defaultValueLiteral, iD: feature.isId })
  }
  const classesIn = (home) =>
    model.classes
      .filter((one) => one.home === home)
      .map((one) =>
        eClass(
          one.name,
          { abstract: one.abstract },
          one.supertypes.length ? extending(...one.supertypes.map(pathOf)) : {},
          ...notes(one),
          ...model.features.filter(({ owner }) => owner === one).map(featureText),
        ),
      )
  const enums = model.enums.map((kind) =>
    element(
      'eClassifiers',
      { 'xsi:type': 'ecore:EEnum', name: kind.name },
      ...notes(kind),
      ...kind.literals.map((one, value) =>
        element('eLiterals', { name: one.name, literal: one.literal, value }, ...notes(one)),
      ),
    ),
  )
  const inner = element(
    'eSubpackages',
    { name: sub.name, nsURI: sub.uri, nsPrefix: 'sub' },
    ...notes(sub),
    ...classesIn(sub),
  )
  return ecore({ nsURI: root.uri }, ...notes(root), ...classesIn(root), ...enums, inner)
}
