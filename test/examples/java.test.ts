import { spawnSync } from 'node:child_process'
import { EClass, EEnum } from 'unplugin-ecore/ecore'
import { allOfKind } from 'unplugin-ecore/runtime'
import { expect, test } from 'vitest'
import toJava from '../../playground/examples/ecore-to-java.js'
import { createProject } from '../support/project.js'
import { library, MODELS } from './models.js'

const HAS_JAVAC = !spawnSync('javac', ['--version']).error
const QUICK_START = ['-J-XX:TieredStopAtLevel=1', '-J-XX:+UseSerialGC', '-proc:none']

async function compile(context, model, main = '') {
  if (!HAS_JAVAC) context.skip('needs javac')
  const project = createProject({ 'Main.java': `class Main { public static void main(String[] args) { ${main} } }` })
  const result = await toJava.run({ model }, { out: project.root })
  project.write({ sources: ['Main.java', ...result.files.keys()].join('\n') })
  const java = (command, ...rest) => spawnSync(command, rest, { cwd: project.root, encoding: 'utf8' })
  expect(java('javac', '-Xmaxerrs', '5', ...QUICK_START, '-d', 'classes', '@sources')).toMatchObject({
    status: 0,
    stderr: '',
  })
  return { ...result, run: () => java('java', '-cp', 'classes', 'Main').stdout }
}

test('the classes have their features, through every supertype', async (context) => {
  const main = `
    var atlas = new model.library.impl.AtlasImpl();
    var shelf = new model.library.impl.ShelfImpl();
    shelf.books().add(atlas);
    atlas.copies(2);
    atlas.genre(model.library.Genre.poem);
    model.library.Lendable lendable = shelf.books().get(0);
    System.out.print(lendable.copies() + 1 + " " + atlas.genre());`
  expect((await compile(context, library(), main)).run()).toBe('3 poem')
})

test.for(MODELS)('javac compiles the classes of %s', async ([, model], context) => {
  const { inputs, trace } = await compile(context, model(context))
  for (const type of [...allOfKind(inputs.model, EClass), ...allOfKind(inputs.model, EEnum)])
    expect(trace.filesOf(type)).toHaveLength(type instanceof EClass && !type.abstract && !type.interface ? 2 : 1)
})
