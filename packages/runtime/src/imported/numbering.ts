import type { Class } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import { objectsBelow } from '../documents/membership.js'
import type { Resource } from '../documents/resource.js'

/** Numbers the objects of a document, then what they refer to outside it, and the classes of them all. */
export class Numbering {
  readonly objects: EObject[]
  readonly ownCount: number
  readonly classes: Class[] = []
  private readonly numbers = new Map<EObject | Class, number>()

  constructor(resource: Resource) {
    this.objects = objectsBelow(resource.contents)
    this.ownCount = this.objects.length
    this.objects.forEach((object, number) => this.numbers.set(object, number))
  }

  ofObject(object: EObject): number {
    return this.numberOf(object, this.objects)
  }

  ofClass(type: Class): number {
    return this.numberOf(type, this.classes)
  }

  private numberOf<Item extends EObject | Class>(item: Item, list: Item[]): number {
    let number = this.numbers.get(item)
    if (number === undefined) this.numbers.set(item, (number = list.push(item) - 1))
    return number
  }
}

export function distancesOf(numbers: readonly number[]): number[] {
  return numbers.map((number, index) => number - (numbers[index - 1] ?? 0))
}
