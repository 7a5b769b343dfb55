// Rewrites the tables of unicode-math's symbol names from the TeX Live on PATH.
import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'

const table = readFileSync(execFileSync('kpsewhich', ['unicode-math-table.tex'], { encoding: 'utf8' }).trim(), 'utf8')
const entries = [...table.matchAll(/^\\UnicodeMathSymbol\{"(\w+)\}\{\\(\w+) *\}\{\\math(\w+)\}/gm)].map(
  ([, code, name, kind]) => ({ character: String.fromCodePoint(Number.parseInt(code, 16)), name, kind }),
)

function listOf(kind: string): string {
  const lines = ['']
  for (const { name, character } of entries.filter((entry) => entry.kind === kind)) {
    const item = ` ${name}:${character.replace(/[\\`]/, '\\$&')}`
    if (lines[lines.length - 1].length + item.length > 118) lines.push('')
    lines[lines.length - 1] += item
  }
  return `export const ${kind.toUpperCase()}: string = \`\n${lines.join('\n')}\``
}

function write(file: string, kinds: readonly string[]): void {
  const head = `// Written by scripts/unicode-math.ts. The names and classes are those of the unicode-math package
// (Will Robertson and others), which has them from Barbara Beeton's STIX table.`
  writeFileSync(
    new URL(`../src/tex/symbols/${file}`, import.meta.url),
    `${head}\n\n${kinds.map(listOf).join('\n\n')}\n`,
  )
}

write('unicode-symbols.ts', ['ord', 'op', 'bin', 'rel', 'open', 'close', 'punct', 'fence'])
write('unicode-letters.ts', ['alpha'])
