// Model to text with file blocks: a Java interface and class for each class, and an enum for each enum.
//   npx unplugin-ecore run ecore-to-java.ts model=graphs.ecore --out out

import ecore, { EClass, EEnum, EStructuralFeature } from 'unplugin-ecore/ecore'
import type { EClassifier, ENamedElement, EPackage } from 'unplugin-ecore/ecore'
import { file, join, template, text, textTransformation } from 'unplugin-ecore/transform'
import { resourceOf } from 'unplugin-ecore/xmi'
import { allFeaturesOf, primitiveOf } from './features.js'
import { identifier } from './names.js'

// Java's keywords, the methods of Object, and the packages that the output names.
const RESERVED = `abstract assert boolean break byte case catch char class const continue default do double else enum
  extends false final finally float for goto if implements import instanceof int interface long native new null package
  permits private protected public record return sealed short static strictfp super switch synchronized this throw
  throws transient true try var void volatile while yield clone equals finalize getClass hashCode notify notifyAll
  toString wait java model impl`.split(/\s+/)

const nameOf = (element: ENamedElement) => identifier(element.name, RESERVED)
const packageOf = (self?: EPackage): string => (self ? `${packageOf(self.eSuperPackage)}.${nameOf(self)}` : 'model')
const hasNamesake = (self: EClassifier) => self.ePackage?.eSubpackages.some(({ name }) => name === self.name)
const typeNameOf = (self: EClassifier) => nameOf(self) + (hasNamesake(self) ? '$' : '')
const fullNameOf = (self: EClassifier) => `${packageOf(self.ePackage)}.${typeNameOf(self)}`
const pathOf = (fullName: string) => `${fullName.replaceAll('.', '/')}.java`

// The classes of other files are not generated, so Object stands for them.
const isGenerated = (type: EClassifier, owner: EClass) => resourceOf(type) === resourceOf(owner)

function typeOf(self: EStructuralFeature, owner: EClass): string {
  const type = self.eType
  const primitive = primitiveOf(type)
  const isOwn = (type instanceof EClass || type instanceof EEnum) && isGenerated(type, owner)
  const box = primitive === 'int' ? 'Integer' : primitive?.replace(/./, (letter) => letter.toUpperCase())
  const item = isOwn ? fullNameOf(type) : `java.lang.${type instanceof EClass ? 'Object' : (box ?? 'String')}`
  return self.many ? `java.util.List<${item}>` : item
}

const signatures = template(
  EStructuralFeature,
  (self, owner: EClass) => text`
    ${typeOf(self, owner)} ${nameOf(self)}();
    ${!self.many && `void ${nameOf(self)}(${typeOf(self, owner)} value);`}
  `,
)

const members = template(EStructuralFeature, (self, owner: EClass) => {
  const [type, name] = [typeOf(self, owner), nameOf(self)]
  return text`
    private ${type} ${name}${self.many && ' = new java.util.ArrayList<>()'};
    public ${type} ${name}() { return ${name}; }
    ${!self.many && `public void ${name}(${type} value) { this.${name} = value; }`}
  `
})

const javaClass = template(EClass, (self) => {
  const [home, name] = [packageOf(self.ePackage), typeNameOf(self)]
  const supertypes = self.eSuperTypes.filter((type) => isGenerated(type, self)).map(fullNameOf)
  file(
    pathOf(`${home}.${name}`),
    text`
      package ${home};

      public interface ${name}${supertypes.length > 0 && text` extends ${join(supertypes, ', ')}`} {
          ${self.eStructuralFeatures.map((feature) => signatures(feature, self))}
      }
    `,
  )
  if (self.abstract || self.interface) return
  const features = allFeaturesOf(self).map((feature) => members(feature, self))
  file(
    pathOf(`${home}.impl.${name}Impl`),
    text`
      package ${home}.impl;

      public class ${name}Impl implements ${fullNameOf(self)} {
          ${join(features, '\n\n')}
      }
    `,
  )
})

const javaEnum = template(EEnum, (self) =>
  file(
    pathOf(fullNameOf(self)),
    text`
      package ${packageOf(self.ePackage)};

      public enum ${typeNameOf(self)} { ${join(new Set(self.eLiterals.map(nameOf)), ', ')} }
    `,
  ),
)

export default textTransformation({ inputs: { model: ecore }, main: [javaClass, javaEnum] })
