import type { EObject } from '../../../core/eobject.js'
import type { ClassLayout, Field } from '../../../documents/class-layout.js'
import { messageOf, quote } from '../../../common/errors.js'
import type { Builder } from '../../../documents/loading/builder.js'
import { qualify } from '../../../feature-maps/names.js'
import { normalize, wordsOf } from '../../../common/values/simple-types.js'
import { splitName } from '../../../common/xml/namespaces.js'
import type { Vocabulary } from './vocabulary.js'

/** What `parse` gives for text that it has reported. */
const UNREAD = /* @__PURE__ */ Symbol('unread')

/** Reads text as the values of attributes. `name` is that of the XML attribute, if the text is in one. */
export class Values {
  private readonly builder: Builder
  private readonly vocabulary: Vocabulary

  constructor(builder: Builder, vocabulary: Vocabulary) {
    this.builder = builder
    this.vocabulary = vocabulary
  }

  private parse(field: Field, text: string, offset: number, name?: string): unknown {
    const type = field.feature.xml?.type
    try {
      if (type?.isQName) return this.qualified(text)
      if (type?.holdsQNames) return Object.freeze(wordsOf(text).map((word) => this.qualified(word)))
      const normal = type ? normalize(text, type.whiteSpace) : text
      return field.type === 'string' ? normal : this.builder.parse(field, normal, offset)
    } catch (error) {
      // XML Schema gives an empty element the default of its declaration.
      if (!text && name === undefined && field.feature.xml?.kind === 'element' && field.feature.xml.hasDefault)
        return field.feature.default!()
      this.builder.report('wrong-value', `${field.label} cannot be ${quote(text)}: ${messageOf(error)}`, offset, name)
      return UNREAD
    }
  }

  /** Sets a single attribute, or adds to a list or a feature map. */
  add(object: EObject, form: ClassLayout, field: Field, text: string, offset: number, name?: string): void {
    const { builder } = this
    if (field === form.idField)
      builder.addText(object, form, field, normalize(text, field.feature.xml?.type?.whiteSpace), offset)
    else {
      const value = this.parse(field, text, offset, name)
      if (value !== UNREAD) builder.addValue(object, field, value)
    }
  }

  /** `{namespace}local`, or the local name alone if it is in no namespace. */
  qualified(text: string): string {
    const [prefix, local] = splitName(text.trim())
    const namespace = this.vocabulary.scope.uriOf(prefix)
    if (prefix && !namespace) throw new RangeError(`its prefix ${prefix} is not declared`)
    return namespace && local ? qualify(namespace, local) : local
  }
}
