// The process that TypeScript starts for `contentMappers`; package.json names it.

import { mapperMethods } from './mapper/methods.js'
import { serve } from './mapper/json-rpc.js'

await serve(process.stdin, process.stdout, mapperMethods())
