// A plugin for oxlint: imports go one way, between folders and between files. oxlint's own `import/no-cycle` does not
// follow dynamic imports. Here they count, and so do imports of types.
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'

const { ts } = createRequire(import.meta.url)('ts-morph')

/** Stands for the files that are directly in a folder and have no row of their own. */
const FILES = '*'
const MODEL = ['core', 'common', 'change', 'objects']
const DOCUMENTS = [...MODEL, 'documents', 'feature-maps']
const PROJECT = ['compiler', 'common', 'options', 'workspace', 'project']
const METAMODEL = [FILES, 'diagnostics', 'model']

/** For each of these folders: its children, lowest first, each with the siblings that it may import. */
const LAYERS = {
  'packages/runtime/src': withEntries({
    core: [],
    common: ['core'],
    change: ['core', 'common'],
    objects: ['core', 'common', 'change'],
    ocl: MODEL,
    frameworks: MODEL,
    documents: MODEL,
    'feature-maps': [...MODEL, 'documents'],
    'support.ts': [...MODEL, 'feature-maps'],
    ecore: [...DOCUMENTS, 'support.ts'],
    formats: [...DOCUMENTS, 'ecore'],
    imported: [...DOCUMENTS, 'ecore'],
    hot: [...DOCUMENTS, 'imported'],
    transform: [...DOCUMENTS, 'formats', 'ecore'],
  }),
  'packages/runtime/src/documents': {
    [FILES]: [],
    paths: [FILES],
    linking: [FILES, 'paths'],
    loading: [FILES, 'paths', 'linking'],
    saving: [FILES, 'paths'],
    sets: [FILES, 'paths', 'linking', 'loading', 'saving'],
  },
  'packages/unplugin-ecore/src': withEntries({
    compiler: [],
    common: ['compiler'],
    compare: ['compiler', 'common'],
    options: ['compiler', 'common'],
    workspace: ['compiler', 'common', 'options'],
    project: ['compiler', 'common', 'options', 'workspace'],
    hooks: PROJECT,
    runner: [...PROJECT, 'hooks'],
    documents: [...PROJECT, 'runner'],
    imported: [...PROJECT, 'runner', 'documents'],
    outputs: [...PROJECT, 'imported'],
    api: [...PROJECT, 'runner', 'documents', 'outputs'],
    loader: [...PROJECT, 'hooks', 'outputs'],
    mapper: [...PROJECT, 'outputs'],
    plugin: [...PROJECT, 'outputs'],
    command: [...PROJECT, 'compare', 'hooks', 'documents', 'outputs'],
  }),
  'packages/unplugin-ecore/src/compiler': {
    [FILES]: [],
    diagnostics: [FILES],
    model: [FILES, 'diagnostics'],
    'syntax.ts': ['model'],
    dialects: METAMODEL,
    schema: METAMODEL,
    read: METAMODEL,
    builtin: [...METAMODEL, 'read'],
    resolve: [...METAMODEL, 'dialects', 'read', 'builtin'],
    normalise: [...METAMODEL, 'dialects', 'schema'],
    check: [...METAMODEL, 'schema'],
    'analyze.ts': [...METAMODEL, 'builtin', 'resolve', 'normalise', 'check'],
    ocl: [...METAMODEL, 'syntax.ts'],
    rules: [...METAMODEL, 'syntax.ts', 'ocl'],
    emit: [...METAMODEL, 'syntax.ts', 'dialects', 'schema', 'rules'],
    'index.ts': [...METAMODEL, 'analyze.ts', 'rules', 'emit'],
  },
  'packages/unplugin-ecore/src/compiler/ocl': {
    'error.ts': [],
    parse: ['error.ts'],
    [FILES]: ['parse'],
    find: [FILES, 'error.ts', 'parse'],
    library: [FILES],
    typecheck: [FILES, 'error.ts', 'parse', 'library'],
    emit: [FILES, 'library', 'typecheck'],
    'index.ts': ['error.ts', 'parse', 'find', 'typecheck', 'emit'],
  },
}

/** The files at the top of a package are its entry points, which may import any layer. */
function withEntries(layers) {
  return { ...layers, [FILES]: Object.keys(layers) }
}

const SOURCE_FOLDER = /^packages\/[^/]+\/src\//

/** Says why `importer`, a path from the repository's root, may not import `specifier`. */
function violationOf(importer, specifier) {
  const [sources] = SOURCE_FOLDER.exec(importer) ?? []
  if (!sources) return undefined
  if (!specifier.startsWith('.')) {
    if (importer.startsWith('packages/runtime/src/core/')) return 'core may import no package'
    const isOwnPackage = /^(unplugin-ecore(\/|$)|#)/.test(specifier)
    return isOwnPackage && sources === 'packages/runtime/src/' ? 'The runtime may not import the build half' : undefined
  }
  const target = path.posix.join(importer, '..', specifier).replace(/\.js$/, '.ts')
  if (target.startsWith('packages/runtime/src/') && !target.startsWith(sources)) return 'Import it as #runtime/PATH'
  if (!target.startsWith(sources)) return `${sources} may import no file outside itself`
  for (const [folder, layers] of Object.entries(LAYERS)) {
    if (![importer, target].every((file) => file.startsWith(`${folder}/`))) continue
    const [from, to] = [importer, target].map((file) => {
      const [child, ...below] = file.slice(folder.length + 1).split('/')
      return below.length || child in layers ? child : FILES
    })
    if (from !== to && !layers[from]?.includes(to)) return `In ${folder}, ${from} may not import ${to}`
  }
}

/** The specifiers of a module's static, dynamic and type imports and of its re-exports, with their ranges. */
function importsIn(file, text) {
  const imports = []
  const visit = (node) => {
    const isDynamic = ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword
    const literal = isDynamic ? node.arguments[0] : (node.moduleSpecifier ?? node.argument?.literal)
    if (literal && ts.isStringLiteralLike(literal))
      imports.push({ specifier: literal.text, range: [literal.end - literal.text.length - 2, literal.end] })
    ts.forEachChild(node, visit)
  }
  visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest))
  return imports
}

function resolve(importer, specifier) {
  if (!specifier.startsWith('.')) return undefined
  const stated = path.join(importer, '..', specifier)
  return [stated.replace(/\.js$/, '.ts'), stated].find((file) => /\.m?[jt]s$/.test(file) && existsSync(file))
}

const graph = new Map()

/** Generated files are not followed: Ecore's classes and the bodies of their operations have to import each other. */
function dependenciesOf(file) {
  if (!graph.has(file)) {
    const imports = /\.generated\.[jt]s$/.test(file) ? [] : importsIn(file, readFileSync(file, 'utf8'))
    const files = imports.flatMap(({ specifier }) => resolve(file, specifier) ?? [])
    graph.set(file, files)
  }
  return graph.get(file)
}

/** The shortest chain of imports from `start` to `end`, with both. */
function chainBetween(start, end) {
  const chains = new Map([[start, [start]]])
  for (const [file, chain] of chains) {
    if (file === end) return chain
    for (const next of dependenciesOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next])
  }
}

function cycleOf(importer, specifier) {
  const target = resolve(importer, specifier)
  const chain = target && chainBetween(target, path.normalize(importer))
  return chain && `Import cycle: ${[importer, ...chain].join(' -> ')}`
}

/** A rule that reports each import for which `check` gives a message. */
function ruleFor(check) {
  return {
    create: (context) => ({
      Program() {
        const importer = path.relative('.', context.filename).replaceAll(path.sep, '/')
        for (const { specifier, range } of importsIn(importer, context.sourceCode.text)) {
          const message = check(importer, specifier)
          if (message) context.report({ node: { range }, message: `${message}. See scripts/layers.mjs.` })
        }
      },
    }),
  }
}

export default { meta: { name: 'layers' }, rules: { order: ruleFor(violationOf), 'no-cycle': ruleFor(cycleOf) } }
