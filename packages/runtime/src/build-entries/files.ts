export { writeAtomically } from '../common/files.js'
