// A generated case keeps its structure, so that it can be shrunk and stay well-formed.
import type { Case } from '../cases.ts'

/** Any item of a `list` may be left out; the parts of a `template` belong together. */
export type Tree = string | { readonly kind: 'list' | 'template'; readonly parts: readonly Tree[] }

export interface Sample {
  readonly formula: Tree
  readonly setup: Tree
  readonly display: boolean
}

export const list = (parts: readonly Tree[]): Tree => ({ kind: 'list', parts })

/** A template from TeX source, in which backslashes are plain characters. */
export function tex(source: TemplateStringsArray, ...parts: Tree[]): Tree {
  return { kind: 'template', parts: source.raw.flatMap((text, i) => [text, parts[i] ?? '']) }
}

export function print(tree: Tree): string {
  return typeof tree === 'string' ? tree : tree.parts.map(print).join(tree.kind === 'list' ? ' ' : '')
}

export function caseOf({ formula, setup, display }: Sample): Case {
  return { topic: 'generated', tex: print(formula), display, setup: print(setup) || undefined }
}

/** The lists that stand in a tree with no other list around them. */
function listsIn(tree: Tree): Tree[] {
  if (typeof tree === 'string') return []
  return tree.kind === 'list' ? [tree] : tree.parts.flatMap(listsIn)
}

/** Every tree that is one step simpler: an item is gone, or has given way to a list inside it. */
export function simpler(tree: Tree): Tree[] {
  if (typeof tree === 'string') return []
  const { kind, parts } = tree
  return parts.flatMap((part, i): Tree[] => {
    const inner = kind === 'list' && typeof part !== 'string' ? part.parts.flatMap(listsIn) : []
    const replaced = [...inner, ...simpler(part)].map((other): Tree => ({ kind, parts: parts.with(i, other) }))
    return kind === 'list' ? [list(parts.toSpliced(i, 1)), ...replaced] : replaced
  })
}
