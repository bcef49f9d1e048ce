import { expect, test } from 'vitest'
import { fixture } from '../../packages/runtime/test/persistence/support.js'
import { useBrowser } from '../support/browser.js'
import { bundle, createProject, typeErrors } from '../support/project.js'
import { SLOW } from '../support/slow.js'

const openPage = useBrowser()
const depotProject = (files) => createProject({ 'depot.ecore': fixture('depot.ecore'), ...files })

test.each([
  ['json', false],
  ['ecore', false],
  ['xmi', true],
])('unplugin-ecore/%s brings an XML parser: %s', async (entry, hasParser) => {
  const { metafile } = await bundle(createProject(), `export * from 'unplugin-ecore/${entry}'`, { metafile: true })
  expect(Object.keys(metafile.inputs).some((file) => file.endsWith('xml/scan.js'))).toBe(hasParser)
})

test('a browser loads and saves both formats, and reads no file by itself', SLOW, async (context) => {
  const page = await openPage(context)
  const source = `
    import ecore, { EPackage } from 'unplugin-ecore/ecore'
    import { loadJson, saveJson } from 'unplugin-ecore/json'
    import { createResourceSet, loadXmi, saveXmi } from 'unplugin-ecore/xmi'
    import depot, { Depot } from './depot.ecore'

    export async function run([xmi, metamodel]) {
      const resource = await createResourceSet(depot, { read: async () => new TextEncoder().encode(xmi) }).load('a.xmi')
      const again = loadJson(saveJson(resource, { ids: true }), depot).root(Depot)
      return {
        long: String(loadXmi(saveXmi(again), depot).root(Depot).samples[0].long),
        time: again.samples[0].date.toISOString(),
        classifier: loadXmi(metamodel, ecore).root(EPackage).eClassifiers[0].name,
        refusal: await createResourceSet(depot).load('a.xmi').catch((error) => error.message),
      }
    }`
  const { code } = await bundle(depotProject(), source, { format: 'iife', globalName: 'app', minify: true })
  await page.addScriptTag({ content: code })
  expect(await page.evaluate((texts) => app.run(texts), [fixture('depot-0.1.xmi'), fixture('depot.ecore')])).toEqual({
    long: '9007199254740993',
    time: '2024-02-29T23:59:58.007Z',
    classifier: 'Depot',
    refusal: expect.stringContaining('read function'),
  })
})

test('the entries are typed', async () => {
  const source = `
    import ecore, { EAttribute, EClass, eClassOf, EPackage, EString } from 'unplugin-ecore/ecore'
    import { saveJson } from 'unplugin-ecore/json'
    import { createResourceSet, loadXmi, Registry, saveXmi, type Problem } from 'unplugin-ecore/xmi'
    import depot, { Depot, Item } from './depot.ecore'

    const resource = loadXmi('', new Registry([depot, ecore]), { lenient: true })
    export const problems: readonly Problem[] = resource.problems
    export const title: string | undefined = resource.root(Item).title
    export const texts: string[] = [saveXmi(resource), saveJson([resource.root()], { ids: true })]
    export const loading: Promise<Depot> = createResourceSet(depot).load('a.xmi').then((each) => each.root(Depot))
    const eStructuralFeatures = [new EAttribute({ name: 'a', eType: EString })]
    const eClass = new EClass({ name: 'A', eSuperTypes: [eClassOf(Item, depot)], eStructuralFeatures })
    export const owner: EPackage | undefined = eClass.eAllAttributes[0]?.eContainingClass?.ePackage
    // @ts-expect-error
    resource.root(Depot).title
    // @ts-expect-error
    loadXmi('', Depot)
    // @ts-expect-error
    eClass.eSuperTypes.push(EString)`
  const project = depotProject({ 'app.ts': source })
  await bundle(project, "import './depot.ecore'")
  expect(typeErrors(project, ['app.ts'])).toEqual([])
})
