import { arrayOf, expecting, modelOptionChecks, objectOf, optional, text } from '../options/check.js'
import type { Options } from '../options/options.js'
import { isRunnable } from '../project/runnable.js'

const optionsCheck = objectOf({
  ...modelOptionChecks,
  dts: optional(
    expecting(
      'true, false or a folder',
      (value) => typeof value === 'boolean' || (typeof value === 'string' && !!value),
    ),
  ),
  generators: optional(
    arrayOf(
      objectOf({
        generator: expecting(
          'a generator with one input',
          (value) => isRunnable(value) && value.inputNames.length === 1,
        ),
        model: text('the path of an .ecore file'),
        out: text('a folder'),
      }),
    ),
  ),
})

export function checked(options: Options = {}): Options {
  optionsCheck(options, [])
  return options
}
