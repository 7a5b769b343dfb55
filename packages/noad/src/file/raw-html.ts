/** The part of a unified processor that is asked. */
export interface Compiling {
  readonly compiler?: unknown
  stringify(tree: never): unknown
}

/** Whether a processor's compiler writes hast's raw nodes as HTML, rather than as text or not at all. */
export function writesRawHtml(processor: Compiling): boolean {
  if (!processor.compiler) return false
  try {
    return String(processor.stringify({ type: 'root', children: [{ type: 'raw', value: '<i>' }] } as never)).includes(
      '<i>',
    )
  } catch {
    // It compiles another kind of tree.
    return false
  }
}
