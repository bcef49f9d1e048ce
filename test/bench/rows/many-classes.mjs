import { compare, inChild } from '../harness/child.mjs'
import { benchPath, bundled, writeScratch } from '../harness/project.mjs'

const NAMES = Array.from({ length: 60 }, (_, i) => `Kind${i}`)
const ECORE = 'http://www.eclipse.org/emf/2002/Ecore'

const attribute = (name, type) =>
  `<eStructuralFeatures xsi:type="ecore:EAttribute" name="${name}" eType="ecore:EDataType ${ECORE}#//${type}"/>`
const reference = (name, opposite, more = '') =>
  `<eStructuralFeatures xsi:type="ecore:EReference" name="${name}" eType="#//Element" eOpposite="#//Element/${opposite}" ${more}/>`
const subclass = (name) =>
  `<eClassifiers xsi:type="ecore:EClass" name="${name}" eSuperTypes="#//Element">${attribute(`of${name}`, 'EString')}</eClassifiers>`

const METAMODEL = `<ecore:EPackage xmlns:ecore="${ECORE}" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    name="kinds" nsURI="urn:kinds" nsPrefix="kinds">
  <eClassifiers xsi:type="ecore:EClass" name="Element" abstract="true">
    ${attribute('name', 'EString')} ${attribute('weight', 'EInt')}
    ${reference('children', 'parent', 'upperBound="-1" containment="true"')} ${reference('parent', 'children')}
    ${reference('instances', 'type', 'upperBound="-1"')} ${reference('type', 'instances')}
  </eClassifiers>
  ${NAMES.map(subclass).join('\n')}
</ecore:EPackage>`

const GENERATED = `import { ${NAMES} } from './kinds.ecore'
  const adopt = (parent, child) => parent.children.push(child)
  const refer = (element, type) => (element.type = type)`

const PLAIN = `class Element {
    constructor({ name, weight = 0 }) {
      this.name = name; this.weight = weight; this.children = []; this.parent = undefined
      this.instances = []; this.type = undefined
    }
  }
  ${NAMES.map((name) => `class ${name} extends Element { constructor(init) { super(init); this.of${name} = init.of${name} } }`).join('\n')}
  const adopt = (parent, child) => { parent.children.push(child); child.parent = parent }
  const refer = (element, type) => { element.type = type; type.instances.push(element) }`

/** Plain classes with these fields behind accessors, which shows what accessors cost by themselves. */
const ACCESSORS = ['weight', 'children', 'parent', 'type'].reduce(
  (source, name) =>
    source
      .replace(`this.${name} =`, () => `this.$${name} =`)
      .replace(
        'class Element {',
        () => `class Element {
        get ${name}() { return this.$${name} } set ${name}(value) { this.$${name} = value }`,
      ),
  PLAIN,
)
const DEFINITIONS = { generated: GENERATED, 'plain classes': PLAIN, 'accessors by hand': ACCESSORS }

async function run(name, work) {
  writeScratch('kinds/kinds.ecore', METAMODEL)
  const source = `import { measurementsOf } from ${JSON.stringify(benchPath('workloads/many-classes.mjs'))}
    ${DEFINITIONS[name]}
    export const { buildTime, access, navigate } = measurementsOf([${NAMES}], { adopt, refer })`
  return inChild(await bundled(writeScratch(`kinds/${name}.mjs`, source)), work)
}

function rowOf(name, unit, work, atMost, baselineName = 'plain classes') {
  const measure = () =>
    compare(
      () => run('generated', work),
      () => run(baselineName, work),
    )
  return { name: `${name} of ${NAMES.length} classes`, unit, baselineName, atMost, measure }
}

// Here any accessor costs a multiple of a field, so the targets are against accessors.
export default [
  rowOf('read and write 1,000 attributes', 'µs', 'access'),
  rowOf('read and write 1,000 attributes', 'µs', 'access', 1.4, 'accessors by hand'),
  rowOf('build 100,000 objects', 'ms', 'buildTime', 1.5),
  rowOf('for…of and references over 1,000 objects', 'µs', 'navigate'),
  rowOf('for…of and references over 1,000 objects', 'µs', 'navigate', 1.5, 'accessors by hand'),
]
