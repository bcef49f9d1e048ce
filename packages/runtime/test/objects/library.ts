import { Book, Club, Library, Reader } from './fixtures/library.ecore'

/** A small valid model with references of each kind. */
export function createLibrary() {
  const [ann, bob] = [new Reader({ name: 'Ann', card: 1 }), new Reader({ name: 'Bob', card: 2 })]
  const emma = new Book({ name: 'Emma', code: 'e', printed: new Date(5), cover: Uint8Array.of(1, 2), edition: 2 })
  const odes = new Book({ name: 'Odes', code: 'o', genre: 'poetry', related: [emma], sequel: emma })
  const club = new Club({ members: [bob, ann], host: ann })
  const library = new Library({ name: 'City', items: [emma, odes], readers: [ann, bob], clubs: [club] })
  ann.loans.push(odes, emma)
  bob.wishes.push(emma, odes, emma)
  return { library, ann, bob, emma, odes, club }
}

export function namesOf(objects) {
  return Array.from(objects, (object) => object.name ?? object.constructor.name)
}
