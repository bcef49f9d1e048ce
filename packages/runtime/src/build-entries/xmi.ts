export { saveXmi } from '../formats/xmi/index.js'
