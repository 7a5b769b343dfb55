import { existsSync, readFileSync } from 'node:fs'
import type { Root } from 'mdast'
import type { Plugin, Processor } from 'unified'
import type { VFile } from 'vfile'

export interface WholePost {
  readonly add: Plugin<[], Root>
  readonly remove: Plugin<[], Root>
  isExcerpt(file: VFile): boolean
}

const REFERENCE = /ref[{(]|\{eq\}|@[Ee]q/
const TRUNCATE = /<!--\s*truncate\s*-->|\{\/\*\s*truncate\s*\*\/\}/

/**
 * A blog's list compiles each post again, cut at its truncation marker. So that a reference to a later equation has its
 * number there too, one plugin puts the rest of the post back for typesetting and another takes it away again.
 */
export function wholePost(): WholePost {
  const excerpts = new WeakMap<VFile, object>()
  return {
    isExcerpt: (file) => excerpts.has(file),
    add(this: Processor) {
      return (tree, file) => {
        const source = String(file)
        if (TRUNCATE.test(source) || !existsSync(file.path)) return
        const whole = readFileSync(file.path, 'utf8')
        const marker = TRUNCATE.exec(whole)
        if (!marker) return
        const rest = {
          type: 'rest',
          children: REFERENCE.test(source) ? parse(this, whole.slice(marker.index + marker[0].length)) : [],
        }
        excerpts.set(file, rest)
        tree.children.push(rest as never)
      }
    },
    remove: () => (tree, file) => {
      tree.children = tree.children.filter((child) => child !== excerpts.get(file))
    },
  }
}

function parse(processor: Processor, source: string): Root['children'] {
  try {
    // Only displays have labels, and headings may have a `{#id}` that Docusaurus would have escaped.
    return (processor.parse(source.replace(/^#.*/gm, '')) as Root).children
  } catch {
    // The compilation of the whole post reports the fault, if it is one.
    return []
  }
}
