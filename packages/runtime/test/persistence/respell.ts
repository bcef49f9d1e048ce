// Says what a saved depot says in other words, as other tools and people would.

const CHILDREN = new Set(['shelves', 'people', 'samples', 'notes', 'items', 'inner', 'tags', 'boxes', 'ranks', 'value'])
const TEXTS = new Set(['name', 'label', 'title', 'text', 'word'])

function chooser(seed) {
  let state = (seed % 2_147_483_646) + 1
  const next = () => (state = (state * 48_271) % 2_147_483_647)
  const oneOf = (...choices) => choices[next() % choices.length]
  const shuffled = (list) =>
    list
      .map((each) => [next(), each])
      .sort(([a], [b]) => a - b)
      .map(([, each]) => each)
  return { oneOf, shuffled }
}

/** Reads only the layout that the writer has. */
function parse(text) {
  const open = [{ children: [] }]
  for (const [, close, name, rest, empty, content] of text.matchAll(
    /<(\/?)([\w:]+)((?: [\w:]+="[^"]*")*)(\/?)>([^<]*)/g,
  )) {
    if (close) open.pop()
    else {
      const attributes = Array.from(rest.matchAll(/ ([\w:]+)="([^"]*)"/g), (match) => match.slice(1))
      const element = { name, attributes, children: [], text: empty ? undefined : content }
      open.at(-1).children.push(element)
      if (!empty) open.push(element)
    }
  }
  return open[0].children[0]
}

/** `leaves` has the text of each object that holds no other, by its index among the contents of the root. */
export function respellXmi(text, seed) {
  const { oneOf, shuffled } = chooser(seed)
  const newline = oneOf('\n', '\n', '\r\n', '')
  const unit = newline && oneOf('  ', '\t', '    ')
  const [typeName, prefix, ending] = [oneOf('xsi:type', 'xmi:type'), oneOf('depot', 'd', 'media2'), oneOf('/>', ' />')]
  const prefixed = (name) => name.replace(/^depot:/, `${prefix}:`).replace('xmlns:depot', `xmlns:${prefix}`)
  const leaves = new Map()
  let objects = -1
  const print = (element, indent, isObject) => {
    const index = isObject ? objects++ : undefined
    const inner = indent + unit
    const asElements = element.attributes.filter(([name]) => TEXTS.has(name) && !oneOf(0, 1, 1, 1))
    const blank = newline ? oneOf(' ', ' ', ' ', newline + inner + unit) : ' '
    const attributes = shuffled(element.attributes.filter((each) => !asElements.includes(each))).map(
      ([name, value]) => {
        const quote = value.includes("'") ? '"' : oneOf('"', '"', "'")
        const spelled =
          name === 'xsi:type' ? prefixed(value) : TEXTS.has(name) ? value.replaceAll(' ', oneOf(' ', '&#32;')) : value
        return `${blank}${name === 'xsi:type' ? typeName : prefixed(name)}=${quote}${spelled}${quote}`
      },
    )
    const isChild = ({ name, attributes: own }) => CHILDREN.has(name) && !(name === 'value' && !own.length)
    const parts = [
      ...element.children.map((child) => [child.name, print(child, inner, isChild(child))]),
      ...asElements.map(([name, value]) => [name, `<${name}>${value.replaceAll('>', '&gt;')}</${name}>`]),
    ]
    const queues = new Map(parts.map(([name]) => [name, parts.filter(([other]) => other === name)]))
    const mixed = oneOf(
      parts,
      shuffled(parts).map(([name]) => queues.get(name).shift()),
    )
    const lines = mixed.map(([, part]) => {
      const above = oneOf(
        '',
        '',
        '',
        '',
        `<!-- <a b="c"> -->${newline}${inner}`,
        `<!--apart-->${newline}${newline}${inner}`,
      )
      return newline + inner + above + part + oneOf('', '', '', '', ' <!-- after -->')
    })
    const name = prefixed(element.name)
    const content = parts.length ? lines.join('') + newline + indent : element.text
    const spelled = `<${name}${attributes.join('')}${content === undefined ? oneOf(ending, ending, `></${name}>`) : `>${content}</${name}>`}`
    if (index >= 0 && !element.children.some(isChild)) leaves.set(index, spelled)
    return spelled
  }
  const root = parse(text)
  const head = oneOf(
    `<?xml version="1.0" encoding="UTF-8"?>${newline}`,
    `<?xml version='1.0' encoding='ASCII'?><!-- head -->${newline}`,
    '',
  )
  const isWrapped = !oneOf(0, 1, 1)
  const ofDocument = isWrapped ? root.attributes.filter(([name]) => /^xmlns|^xmi:version/.test(name)) : []
  root.attributes = root.attributes.filter((each) => !ofDocument.includes(each))
  const declarations = ofDocument.map(([name, value]) => ` ${prefixed(name)}="${value}"`).join('')
  const body = isWrapped
    ? `<xmi:XMI${declarations}>${newline}${unit}${print(root, unit, true)}${newline}</xmi:XMI>`
    : print(root, '', true)
  const escape = (some) =>
    head.includes('ASCII') ? some.replace(/[^\0-\x7f]/gu, (char) => `&#${char.codePointAt(0)};`) : some
  return {
    text: head + escape(body) + oneOf(newline, ''),
    leaves: new Map(Array.from(leaves, ([index, leaf]) => [index, escape(leaf)])),
  }
}

export function respellJson(text, seed) {
  const { oneOf, shuffled } = chooser(seed)
  const newline = oneOf('\n', '\n', '\r\n', '')
  const unit = newline && oneOf('  ', '\t', '    ')
  const [colon, isJackson] = [oneOf(':', ': ', ' : '), oneOf(true, false)]
  const tokens = text.match(/"(?:[^"\\]|\\.)*"|[^\s,:"[\]{}]+|[[\]{}]/g).reverse()
  const leaves = new Map()
  let objects = -1
  const print = (indent, key, isEntry) => {
    const opener = tokens.pop()
    const index = isEntry ? objects++ : undefined
    if (opener !== '{' && opener !== '[') return opener
    const isMap = opener === '{' && /^"(notes|boxes)"$/.test(key) && !isEntry
    const isReference = tokens.slice(-4).includes('"$ref"') && tokens.at(-3) === '"$ref"'
    const own = opener === '{' && !isMap && !isReference ? objects++ : index
    const isTight = opener === '[' && isJackson
    const inner = isTight ? indent : indent + unit
    const members = []
    while (!'}]'.includes(tokens.at(-1))) {
      const label = opener === '{' ? tokens.pop() : undefined
      members.push((label ? label + colon : '') + print(inner, label, isMap))
    }
    const [gap, last] = isTight ? [' ', ' '] : [newline + inner, newline + indent]
    const ordered = opener === '{' && !isMap ? oneOf(members, shuffled(members)) : members
    const spelled = opener + (members.length ? gap + ordered.join(`,${gap}`) + last : '') + tokens.pop()
    if (own >= 0 && own === objects - 1) leaves.set(own, spelled)
    return spelled
  }
  const isWrapped = !oneOf(0, 1, 1)
  return { text: (isWrapped ? `[${print('')}]` : print('')) + oneOf(newline, ''), leaves }
}
