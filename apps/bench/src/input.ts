import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Nodes } from 'mdast'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import { unified } from 'unified'

export interface Formula {
  readonly tex: string
  readonly display: boolean
}

export function markdownFiles(folder: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  return names
    .filter((name) => /\.(md|markdown)$/.test(name) && !name.includes('node_modules'))
    .sort()
    .map((name) => join(folder, name))
}

/** At most so many of the files, spread evenly. */
export function spread(files: readonly string[], most: number = files.length): string[] {
  const length = Math.min(most, files.length)
  return Array.from({ length }, (_, index) => files[Math.floor(((index + 0.5) * files.length) / length)])
}

export function formulasOfPages(files: readonly string[]): Formula[] {
  const parser = unified().use(remarkParse).use(remarkMath)
  const formulas: Formula[] = []
  const visit = (node: Nodes): void => {
    if (node.type === 'math' || node.type === 'inlineMath')
      formulas.push({ tex: node.value, display: node.type === 'math' })
    else if ('children' in node) node.children.forEach(visit)
  }
  for (const file of files) visit(parser.parse(readFileSync(file, 'utf8')))
  return formulas
}

/** A file of lines such as `{"tex":"x^2","display":false}`. */
export function formulasOfLines(file: string): Formula[] {
  const lines = readFileSync(file, 'utf8').split('\n')
  return lines.flatMap((line, index) => {
    if (line.trim() === '') return []
    const { tex, display = false } = JSON.parse(line)
    if (typeof tex !== 'string') throw new Error(`${file}:${index + 1}: the line has no "tex"`)
    return { tex, display }
  })
}

export const distinct = (formulas: readonly Formula[]): Formula[] => [
  ...new Map(formulas.map((formula) => [`${formula.display} ${formula.tex}`, formula])).values(),
]
