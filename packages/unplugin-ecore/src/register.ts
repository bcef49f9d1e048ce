import { registerLoader } from './loader/register.js'

registerLoader()
