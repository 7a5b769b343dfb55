import { load } from 'js-yaml'
import type { Root } from 'mdast'
import type { VFile } from 'vfile'

/** remark-frontmatter leaves YAML unparsed. If it defines math and nothing else has read it, do as vfile-matter would. */
export function readFrontMatter({ children: [first] }: Root, file: VFile): void {
  if (first?.type !== 'yaml' || !/\b(?:macros|preamble|numberPrefix)\b/.test(first.value)) return
  const data = file.data as Record<string, unknown>
  if (data.matter ?? data.frontMatter ?? data.frontmatter ?? data.astro) return
  try {
    data.matter = load(first.value)
  } catch (cause) {
    const { reason, mark } = cause as { reason?: string; mark?: { line: number; column: number } }
    const place = { line: (first.position?.start.line ?? 1) + 1 + (mark?.line ?? 0), column: 1 + (mark?.column ?? 0) }
    const options = { place, ruleId: 'invalid-front-matter', source: 'remark-noad', cause: cause as Error }
    file.message(`The front matter is not valid YAML: ${reason}`, options)
  }
}
