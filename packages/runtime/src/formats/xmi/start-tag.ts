import { indentOf, type Output } from '../text/output.js'

/** What stands before the value of an attribute. */
export function openingOf(name: string): string {
  return ` ${name}="`
}

/** Puts attributes after the name of a tag. As in EMF, one starts a new line if the line is past the width. */
export class StartTag {
  private column = 0
  private depth = 0
  private readonly output: Output
  private readonly width: number

  constructor(output: Output, width: number) {
    this.output = output
    this.width = width
  }

  begin(name: string, depth: number): void {
    this.depth = depth
    this.column = indentOf(depth).length + 1 + name.length
  }

  /** The value has been escaped. */
  add(opening: string, value: string): void {
    const { output } = this
    if (this.column > this.width) {
      const indent = indentOf(this.depth + 2).slice(1)
      output.add(`\n${indent}`)
      this.column = indent.length
    }
    output.add(opening)
    output.add(value)
    output.add('"')
    this.column += opening.length + value.length + 1
  }
}
