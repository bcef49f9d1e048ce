export { describedMetamodelOf, referredResources } from '../ecore/describe.js'
export { EPackage } from '../ecore/index.js'
