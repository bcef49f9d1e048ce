import { addMapping, GenMapping, toEncodedMap } from '@jridgewell/gen-mapping'
import { transform } from 'esbuild'
import { ts, type SourceFile } from 'ts-morph'
import { positionOf, type Location } from '../diagnostics/source.js'
import type { Scope } from './scope.js'

/** Strips the types. esbuild joins its own map to ours, so that the result leads to the model. */
export async function toJavaScript(printed: SourceFile, scope: Scope): Promise<{ code: string; map: string }> {
  const toModel = Buffer.from(JSON.stringify(mapToModel(printed.compilerNode, scope))).toString('base64')
  const { code, map } = await transform(
    `${printed.getFullText()}\n//# sourceMappingURL=data:application/json;base64,${toModel}\n`,
    {
      loader: 'ts',
      target: 'es2022',
      sourcemap: 'external',
      sourcesContent: false,
    },
  )
  const { path, text } = scope.file.source
  return { code, map: JSON.stringify({ ...JSON.parse(map), sources: [path], sourcesContent: [text] }) }
}

/** Maps each line to the class or member that it was made for. */
function mapToModel(file: ts.SourceFile, { origins, file: model }: Scope) {
  const byLine: (Location | undefined)[] = []
  const mark = (node: ts.Node, origin: Location | undefined) => {
    const [first, last] = [node.getStart(file), node.end].map(
      (offset) => file.getLineAndCharacterOfPosition(offset).line,
    )
    if (origin) for (let line = first!; line <= last!; line++) byLine[line] = origin
  }
  for (const statement of file.statements) {
    if (ts.isVariableStatement(statement))
      mark(statement, origins.get(statement.declarationList.declarations[0]!.name.getText(file)))
    if (!ts.isClassDeclaration(statement)) continue
    const name = statement.name!.text
    mark(statement, origins.get(name))
    for (const member of statement.members) mark(member, origins.get(`${name}.${member.name?.getText(file)}`))
  }

  const map = new GenMapping()
  const start = model.packages[0]!.at
  for (let line = 0; line < file.getLineStarts().length; line++) {
    const position = positionOf(byLine[line] ?? start)
    addMapping(map, {
      generated: { line: line + 1, column: 0 },
      source: 'model',
      original: { line: position.line, column: position.column - 1 },
    })
  }
  return toEncodedMap(map)
}
