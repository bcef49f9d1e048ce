import { objectsIn } from '../objects/all-contents-of.js'
import { accepts, isRule } from './rules/rule.js'
import { checkDeclaration, rootsOfAll, type MetamodelsByName } from './run/models.js'
import { createRunnable, type Runnable } from './run/runnable.js'
import { toDocument, type Snippet } from './text/snippet.js'

/** A template that needs nothing but its source object. */
type MainTemplate = ((self: never) => Snippet) & { named: unknown }

/** A model-to-text transformation. Each main template runs, in turn, on each object of its class in the inputs. */
export function textTransformation<In extends string>(definition: {
  readonly inputs: { readonly [Name in In]: MetamodelsByName[string] }
  readonly main: MainTemplate | readonly MainTemplate[]
}): Runnable<In, never> {
  const { inputs, main } = definition
  checkDeclaration('inputs', inputs)
  const templates: unknown[] = [main].flat()
  if (!templates.every(isRule) || templates.some((rule) => rule.$definition.kind !== 'template'))
    throw new TypeError('The `main` of a text transformation must be a template or a list of templates')
  return createRunnable([
    {
      inputs,
      outputs: {},
      execute(models) {
        const objects = objectsIn(rootsOfAll(models))
        return toDocument(
          templates.map((rule) =>
            objects.filter((object) => accepts(rule, object)).map((object) => rule(object) as Snippet),
          ),
        )
      },
    },
  ])
}
