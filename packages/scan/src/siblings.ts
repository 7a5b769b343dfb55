interface Parent {
  readonly children: readonly { readonly type: string; readonly value?: unknown }[]
}

/** The text of a child in a markdown or HTML tree, or `''` if there is no text node at that index. */
export function textAt({ children }: Parent, index: number): string {
  const node = index < 0 ? undefined : children[index]
  return node?.type === 'text' ? (node.value as string) : ''
}
