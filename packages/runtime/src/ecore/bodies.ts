/** The bodies of the computed features and operations of Ecore's classes, by class name. */
export const bodies: Record<string, object> = {}
