import { onCreate, setOnCreate } from '../core/observer.js'

/** Makes objects for the library's own use. A running transformation would take them for its results. */
export function unnoticed<T>(make: () => T): T {
  const listener = onCreate
  setOnCreate(undefined)
  try {
    return make()
  } finally {
    setOnCreate(listener)
  }
}
