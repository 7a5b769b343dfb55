// An image keeps only the plain text of its label. This keeps the formulas in it too.
import type { Image, Root } from 'mdast'
import type { CompileContext } from 'mdast-util-from-markdown'
import type { InlineMathNode, OwnData } from './nodes.ts'

/** A noncharacter, which stands for a formula until the label has been made text. */
const MARK = '\ufdd0'

const formulasByTree = new WeakMap<object, Map<Image, InlineMathNode[]>>()

export function setAsideInAlt(stack: CompileContext['stack'], node: InlineMathNode): void {
  const image = stack.find((parent) => parent.type === 'image')
  if (!image) return
  const images = formulasByTree.get(stack[0]) ?? new Map<Image, InlineMathNode[]>()
  const formulas = images.get(image) ?? []
  formulas.push({ ...node })
  formulasByTree.set(stack[0], images.set(image, formulas))
  node.value = `${MARK}${formulas.length - 1}${MARK}`
}

export const joinAlt = (parts: NonNullable<OwnData['altParts']>): string =>
  parts.map((part) => (typeof part === 'string' ? part : part.value)).join('')

export function restoreAlts(tree: Root): undefined {
  for (const [image, formulas] of formulasByTree.get(tree) ?? []) {
    const pieces = (image.alt ?? '').split(/\ufdd0(\d+)\ufdd0/)
    const altParts = pieces.map((piece, index) => (index % 2 === 0 ? piece : (formulas[Number(piece)] ?? piece)))
    Object.assign(image, { alt: joinAlt(altParts), data: { ...image.data, altParts } })
  }
  formulasByTree.delete(tree)
}
