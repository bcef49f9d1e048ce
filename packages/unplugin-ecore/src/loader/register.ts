import { register } from 'node:module'

/** Whether Node's own `import` takes `.ecore` files in this thread. */
export let isLoaderRegistered = false

export function registerLoader(): void {
  if (!isLoaderRegistered) register('./hooks.js', import.meta.url)
  isLoaderRegistered = true
}
