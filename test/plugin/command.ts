import { format } from 'node:util'
import { vi } from 'vitest'
import { main } from '../../dist/unplugin-ecore/src/command/main.js'

/**
 * Gives what `app.command` would, from this process, where the compiler is loaded already. It is not for a `run` that
 * gets as far as its module, which would leave the loader registered here.
 */
export async function command(app, ...args) {
  const printed = { stdout: '', stderr: '' }
  const spies = Object.entries({ stdout: 'log', stderr: 'error' }).flatMap(([stream, method]) => [
    vi.spyOn(process[stream], 'write').mockImplementation((text) => !!(printed[stream] += text)),
    vi.spyOn(console, method).mockImplementation((...values) => (printed[stream] += `${format(...values)}\n`)),
  ])
  // Each call would add a listener.
  spies.push(vi.spyOn(process.stdout, 'on').mockReturnThis())
  const before = process.cwd()
  process.chdir(app.root)
  try {
    return { status: await main(args), ...printed }
  } finally {
    process.chdir(before)
    for (const spy of spies) spy.mockRestore()
  }
}
