// The process that TypeScript starts for `contentMappers`; package.json names it.

import { serve } from './mapper/json-rpc.js'
import { mapperMethods } from './mapper/methods.js'

await serve(process.stdin, process.stdout, mapperMethods())
