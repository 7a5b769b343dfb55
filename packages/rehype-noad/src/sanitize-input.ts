import { defaultSchema, type Schema } from 'hast-util-sanitize'

export type Definitions = NonNullable<Schema['attributes']>[string]

/** The classes of a `<span>` that holds TeX. */
export const SPAN_MARKS: readonly string[] = ['math-inline', 'math-display']

/** What remark-math and remark-noad/syntax put on other elements, for this plugin to find. */
export const MARKS: Readonly<Record<'code' | 'img', Definitions>> = {
  code: [['className', /^language-./, ...SPAN_MARKS, 'math-reference'], 'dataLabel', 'dataPosition'],
  img: ['dataMathAlt'],
}

const base = defaultSchema.attributes ?? {}
const added: Record<string, Definitions> = {
  ...MARKS,
  span: [['className', ...SPAN_MARKS]],
  h2: [['id', 'footnote-label']],
  // The default schema puts this prefix on every id, even on a footnote's, which has it already and so loses its links.
  // Here an id must come with it. No glyph's or label's does.
  '*': [['id', /^user-content-/]],
}
const attributes = { ...base }
// The sanitizer takes the first definition of an attribute.
for (const [name, definitions] of Object.entries(added)) attributes[name] = [...definitions, ...(base[name] ?? [])]

/**
 * A schema for rehype-sanitize to run before this plugin, on pages from strangers: the default one, with the marks of
 * math and with footnotes that keep their links. It allows no SVG, MathML or style.
 */
export const sanitizeInputSchema: Schema = { ...defaultSchema, attributes, clobber: ['name', 'ariaLabelledBy'] }
