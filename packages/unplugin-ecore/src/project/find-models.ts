import path from 'node:path'
import { glob } from 'tinyglobby'

/** The models in a folder and below it, except in node_modules and in folders whose name starts with a dot. */
export async function modelsIn(folder: string, ignore: string[] = []): Promise<string[]> {
  const found = await glob('**/*.ecore', { cwd: folder, ignore: ['**/node_modules/**', ...ignore] })
  return found.sort().map((file) => path.resolve(folder, file))
}
