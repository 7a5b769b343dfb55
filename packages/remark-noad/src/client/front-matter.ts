// Stands for ../front-matter.ts in the client entry, where a YAML parser would be a fifteenth of the bundle.
import type { Root } from 'mdast'
import type { VFile } from 'vfile'

export function readFrontMatter({ children: [first] }: Root, file: VFile): void {
  if (first?.type !== 'yaml' || !/\b(?:macros|preamble|numberPrefix)\b/.test(first.value)) return
  const { matter, frontMatter, frontmatter, astro } = file.data as Record<string, unknown>
  if (matter ?? frontMatter ?? frontmatter ?? astro) return
  const reason = 'The client entry does not parse YAML; put the front matter in file.data.matter, as vfile-matter does'
  file.message(reason, { place: first.position, ruleId: 'invalid-front-matter', source: 'remark-noad' })
}
