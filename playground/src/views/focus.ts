/** For a button that its own action takes away or gives another meaning: the keyboard goes on from the result. */
export function thenFocus(selector: string, action: () => void): () => void {
  return () => {
    action()
    document.querySelector<HTMLElement>(selector)?.focus()
  }
}

export const FIRST_FIELD = '.inspector :is(input, select, button)'
export const SELECTED_NODE = '.objects [aria-current=true], .objects .starters button'
