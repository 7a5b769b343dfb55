/** A pattern that is made when first used. As a literal, each Unicode property in it would be looked up at start-up. */
export function lazyPattern(source: string, flags = 'u'): () => RegExp {
  let pattern: RegExp | undefined
  return () => (pattern ??= new RegExp(source, flags))
}
