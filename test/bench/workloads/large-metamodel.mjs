import { execFileSync } from 'node:child_process'
import { compile } from 'unplugin-ecore/api'
import { benchPath, scratchPath, writeScratch } from '../harness/project.mjs'

const DEPTH = 25
const ECORE = 'http://www.eclipse.org/emf/2002/Ecore'

/** Lattices of 25 levels of 4 classes. Each class inherits from two of the level above, and has three members. */
export function metamodelOf(count) {
  const classes = Array.from({ length: count }, (_, n) => {
    const above = n - (n % 4) - 4
    const supertypes = n % (DEPTH * 4) < 4 ? '' : `#//C${above + (n % 4)} #//C${above + ((n + 1) % 4)}`
    return `<eClassifiers xsi:type="ecore:EClass" name="C${n}" eSuperTypes="${supertypes}">
      <eOperations name="run${n}"/>
      <eStructuralFeatures xsi:type="ecore:EAttribute" name="text${n}" eType="${ECORE}#//EString"/>
      <eStructuralFeatures xsi:type="ecore:EReference" name="links${n}" upperBound="-1" eType="#//C${(n * 7) % count}"/>
    </eClassifiers>`
  })
  return `<ecore:EPackage xmlns:ecore="${ECORE}" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" name="large">${classes.join('\n')}</ecore:EPackage>`
}

/** Milliseconds to compile, with all libraries loaded and warm, and to type-check; and kilobytes of output. */
export async function costsOf(count) {
  await compile(metamodelOf(300))
  const text = metamodelOf(count)
  const start = performance.now()
  const { code, declarations } = await compile(text)
  const compiled = performance.now()

  writeScratch('unnamed.d.ecore.ts', declarations)
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'nodenext',
    types: [],
    lib: ['es2022'],
    allowArbitraryExtensions: true,
  }
  writeScratch('tsconfig.json', JSON.stringify({ compilerOptions }))
  execFileSync(process.execPath, [benchPath('../../node_modules/typescript/bin/tsc')], { cwd: scratchPath('') })
  return {
    compile: compiled - start,
    size: (code.length + declarations.length) / 1000,
    tsc: performance.now() - compiled,
  }
}
