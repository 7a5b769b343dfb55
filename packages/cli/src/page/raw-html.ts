import type { Root as HastRoot } from 'hast'
import type { Root } from 'mdast'
import { defaultSchema, type Options as Schema } from 'rehype-sanitize'
import { visit } from 'unist-util-visit'
import type { VFile } from 'vfile'

const MORE_TAGS =
  'abbr aside audio caption center cite col colgroup dfn figcaption figure mark small time u video wbr'.split(' ')
const attributes = defaultSchema.attributes ?? {}

/** GitHub's rules, with the tags, classes and styles that pages use for figures. Nothing that runs code gets through. */
export const SAFE_HTML: Schema = {
  ...defaultSchema,
  // Ids can only clobber the globals of scripts, and the page has none.
  clobber: [],
  tagNames: [...(defaultSchema.tagNames ?? []), ...MORE_TAGS],
  attributes: {
    ...Object.fromEntries(
      Object.entries(attributes).map(([tag, list]) => [tag, list.filter((item) => item[0] !== 'className')]),
    ),
    '*': [...attributes['*'], 'className', 'style'],
    // What the syntax hands on to the typesetter.
    code: ['dataLabel', 'dataPosition'],
    img: [...attributes.img, 'dataMathAlt'],
    audio: ['src', 'controls', 'loop'],
    video: ['src', 'controls', 'loop', 'muted', 'poster'],
    source: ['src', 'srcSet', 'type', 'media'],
  },
  protocols: { ...defaultSchema.protocols, src: ['http', 'https', 'data'], poster: ['http', 'https'] },
}

const TAG = /<(?=\/?([a-zA-Z][^\s/>]*))/g
const ACTIVE = /^(?:script|style|iframe|object|embed|form|svg|link|meta)$/

/** Turns the tags that the sanitizer would drop into text, so that `vector<int>` keeps its `<int>`. */
export function remarkShowUnknownTags(): (tree: Root, file: VFile) => undefined {
  const allowed = new Set(SAFE_HTML.tagNames)
  return (tree, file) => {
    let told = false
    visit(tree, 'html', (node) => {
      node.value = node.value.replace(TAG, (bracket, tag: string) => {
        const name = tag.toLowerCase()
        if (allowed.has(name)) return bracket
        if (!told && ACTIVE.test(name)) {
          file.message(`<${name}> is shown as text. If you trust the page, --html all keeps it`, {
            place: node.position,
            ruleId: 'raw-html',
          })
          told = true
        }
        return '&lt;'
      })
    })
  }
}

export function hasRawHtml(tree: HastRoot): boolean {
  let found = false
  visit(tree, 'raw' as never, () => {
    found = true
    return false
  })
  return found
}
