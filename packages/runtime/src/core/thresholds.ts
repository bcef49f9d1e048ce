/** Up to this length, searching a list is cheaper than keeping a set of its values. */
export const SHORT_LIST = 16

/** Trees shallower than this are checked for cycles by the way up alone. */
export const SHALLOW_TREE = 32

/** The most characters of a text that a label or a message shows. */
export const LONGEST_TEXT = 40
