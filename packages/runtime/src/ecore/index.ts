import type { DocumentProvider } from '../documents/registry.js'
import type { Metamodel } from '../objects/metamodel.js'
import { builtInDataType, documentAt } from './describe.js'
import table from './ecore.generated.js'

export { EObject } from '../core/eobject.js'
export { eClassOf, xmlDataType } from './describe.js'
export * from './ecore.generated.js'

const metamodel: DocumentProvider = { packages: table.packages, references: () => [], $document: documentAt }

/** Ecore's own metamodel. Pass it to a loader to read `.ecore` files as objects. */
export default metamodel as Metamodel

// Ecore's data types as objects, for `eType`. They take the place of the generated values of these names.

export const EBigDecimal = /* @__PURE__ */ builtInDataType('EBigDecimal')
export const EBigInteger = /* @__PURE__ */ builtInDataType('EBigInteger')
export const EBoolean = /* @__PURE__ */ builtInDataType('EBoolean')
export const EBooleanObject = /* @__PURE__ */ builtInDataType('EBooleanObject')
export const EByte = /* @__PURE__ */ builtInDataType('EByte')
export const EByteArray = /* @__PURE__ */ builtInDataType('EByteArray')
export const EByteObject = /* @__PURE__ */ builtInDataType('EByteObject')
export const EChar = /* @__PURE__ */ builtInDataType('EChar')
export const ECharacterObject = /* @__PURE__ */ builtInDataType('ECharacterObject')
export const EDate = /* @__PURE__ */ builtInDataType('EDate')
export const EDiagnosticChain = /* @__PURE__ */ builtInDataType('EDiagnosticChain')
export const EDouble = /* @__PURE__ */ builtInDataType('EDouble')
export const EDoubleObject = /* @__PURE__ */ builtInDataType('EDoubleObject')
export const EEList = /* @__PURE__ */ builtInDataType('EEList')
export const EEnumerator = /* @__PURE__ */ builtInDataType('EEnumerator')
export const EFeatureMap = /* @__PURE__ */ builtInDataType('EFeatureMap')
export const EFeatureMapEntry = /* @__PURE__ */ builtInDataType('EFeatureMapEntry')
export const EFloat = /* @__PURE__ */ builtInDataType('EFloat')
export const EFloatObject = /* @__PURE__ */ builtInDataType('EFloatObject')
export const EInt = /* @__PURE__ */ builtInDataType('EInt')
export const EIntegerObject = /* @__PURE__ */ builtInDataType('EIntegerObject')
export const EInvocationTargetException = /* @__PURE__ */ builtInDataType('EInvocationTargetException')
export const EJavaClass = /* @__PURE__ */ builtInDataType('EJavaClass')
export const EJavaObject = /* @__PURE__ */ builtInDataType('EJavaObject')
export const ELong = /* @__PURE__ */ builtInDataType('ELong')
export const ELongObject = /* @__PURE__ */ builtInDataType('ELongObject')
export const EMap = /* @__PURE__ */ builtInDataType('EMap')
export const EResource = /* @__PURE__ */ builtInDataType('EResource')
export const EResourceSet = /* @__PURE__ */ builtInDataType('EResourceSet')
export const EShort = /* @__PURE__ */ builtInDataType('EShort')
export const EShortObject = /* @__PURE__ */ builtInDataType('EShortObject')
export const EString = /* @__PURE__ */ builtInDataType('EString')
export const ETreeIterator = /* @__PURE__ */ builtInDataType('ETreeIterator')
