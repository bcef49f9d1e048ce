import { registerLoader } from './hooks/register.js'

registerLoader()
