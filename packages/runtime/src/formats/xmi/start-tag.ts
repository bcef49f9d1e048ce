import { indentOf } from '../text/output.js'

/** Puts attributes after the name of a tag. As in EMF, one starts a new line if the line is past the width. */
export class StartTag {
  /** The attributes so far. */
  text = ''
  private column = 0
  private depth = 0
  private readonly width: number

  constructor(width: number) {
    this.width = width
  }

  begin(name: string, depth: number): void {
    this.text = ''
    this.depth = depth
    this.column = indentOf(depth).length + 1 + name.length
  }

  /** The value has been escaped. */
  add(name: string, value: string): void {
    if (this.column > this.width) {
      const indent = indentOf(this.depth + 2)
      this.text += `\n${indent}${name}="${value}"`
      this.column = indent.length - 1
    } else this.text += ` ${name}="${value}"`
    this.column += name.length + value.length + 4
  }
}
