import { zipSync } from 'fflate'
import { eClass, ecore, element, extending } from '../../../../test/support/ecore-text.js'
import { createProject } from '../../../../test/support/project.js'
import { Project } from '../../src/project/project.js'

export const XMI = { 'xmlns:xmi': 'http://www.omg.org/XMI', 'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance' }

export const createRepository = (files) => createProject({ '.git/HEAD': '', ...files })

export const model = (name, ...content) => ecore({ name, nsURI: `urn:${name}`, nsPrefix: name }, ...content)
export const base = (...content) => model('base', eClass('Base', ...content))
export const heirOf = (uri) => model('tool', eClass('Tool', extending(`${uri}#//Base`)))

export const dotProject = (name) => `<projectDescription><name>${name}</name></projectDescription>`
export const manifest = (name) => `Manifest-Version: 1.0\r\nBundle-SymbolicName: ${name};singleton:=true\r\n`
const extension = (point, tag, values) =>
  element('extension', { point: `org.eclipse.emf.ecore.${point}` }, element(tag, values))
export const mapping = (source, target) => extension('uri_mapping', 'mapping', { source, target })
export const generated = (uri, genModel) =>
  extension('generated_package', 'package', { uri, class: 'org.base.BasePackage', genModel })
export const pluginXml = (...extensions) => element('plugin', ...extensions)

export const jar = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, Buffer.from(content)])))

/** The files that a model leads to, and what is said of it. */
export async function resolve(repository, file, options) {
  const { models, diagnostics } = await new Project(repository.root, options).check(repository.path(file))
  const reached = models.slice(1).map((path) => path.slice(repository.root.length + 1))
  return { reached, diagnostics, codes: diagnostics.map(({ code }) => code) }
}
