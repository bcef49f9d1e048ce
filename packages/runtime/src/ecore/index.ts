export * from './ecore.generated.js'
export { default } from './ecore.generated.js'
