export { writeAtomically } from '../io/files.js'
