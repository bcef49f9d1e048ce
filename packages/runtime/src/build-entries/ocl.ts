// What the compiler of OCL must know of the helpers that its output calls.

export type Helper = keyof typeof import('../ocl/index.js')
export { fromJava } from '../common/java-pattern.js'
