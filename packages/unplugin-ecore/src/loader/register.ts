import { register } from 'node:module'

let hasHooks = false

/** Whether the app imports its models through Node. */
export let isLoaderRegistered = false

export function addHooks(): void {
  if (!hasHooks) register('./hooks.js', import.meta.url)
  hasHooks = true
}

export function registerLoader(): void {
  addHooks()
  isLoaderRegistered = true
}
