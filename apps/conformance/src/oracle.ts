// Typesets cases with real LuaLaTeX.
import { spawnSync } from 'node:child_process'
import { copyFileSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type Case, type Layout, type Reference, readLines } from './cases.ts'
import type { Profile } from './profiles.ts'

const LOADING = /^(?:\s*\\(?:usepackage(?:\[[^\]]*\])?|usetikzlibrary)\{[^}]*\})*/

/** The `\usepackage`s that a setup starts with, which LaTeX takes only in its preamble. */
const packagesOf = ({ setup = '' }: Case): string => LOADING.exec(setup)?.[0] ?? ''

function source({ tex, display, setup = '' }: Case): string {
  const start = `\\csname check@mathfonts\\endcsname ${setup.replace(LOADING, '')}\\relax`
  return display
    ? `\\setbox0\\vbox{${start}\\hsize=8000pt\\noindent$$${tex.trim()}\n$$}\\directlua{dump(true)}`
    : `\\setbox0\\hbox{${start}$${tex.trim()}\n$}\\directlua{dump(false)}`
}

/** Stops at the first TeX error, so that no case sees the state that a broken one left behind. */
function typesetUntilError(profile: Profile, cases: readonly Case[]): { layouts: Layout[]; error: string } {
  const folder = mkdtempSync(join(tmpdir(), 'noad-oracle-'))
  try {
    copyFileSync(new URL('dump.lua', import.meta.url), join(folder, 'dump.lua'))
    const lines = [
      `\\documentclass{article}${profile.preamble}${packagesOf(cases[0])}`,
      '\\begin{document}\\setbox0\\hbox{$x$}\\directlua{dofile("dump.lua")}',
      ...cases.map(source),
      '\\end{document}',
    ]
    writeFileSync(join(folder, 'job.tex'), lines.join('\n'))
    const run = spawnSync('lualatex', ['-halt-on-error', '-interaction=nonstopmode', 'job.tex'], {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: 1 << 28,
      timeout: 600_000,
    })
    const file = join(folder, 'layouts.jsonl')
    if (!existsSync(file)) throw new Error(`lualatex did not start: ${run.error?.message ?? run.stdout.slice(-1500)}`)
    return { layouts: readLines(file), error: /^! (.*)/m.exec(run.stdout)?.[1] ?? 'LuaTeX stopped' }
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** Cases that load the same packages. */
function askTogether(profile: Profile, cases: readonly Case[]): Reference[] {
  const references: Reference[] = []
  while (references.length < cases.length) {
    const pending = cases.slice(references.length)
    const { layouts, error } = typesetUntilError(profile, pending)
    for (const [i, { topic, tex, display = false, setup }] of pending.slice(0, layouts.length + 1).entries()) {
      references.push({ topic, tex, display, setup, ...(layouts[i] ?? { error }) })
    }
  }
  return references
}

/** The references come in the order of the cases. Each set of packages takes a run of its own. */
export function askLuaTeX(profile: Profile, cases: readonly Case[]): Reference[] {
  const references = new Array<Reference>(cases.length)
  for (const packages of new Set(cases.map(packagesOf))) {
    const indices = [...cases.keys()].filter((index) => packagesOf(cases[index]) === packages)
    const batch = indices.map((index) => cases[index])
    for (const [i, reference] of askTogether(profile, batch).entries()) references[indices[i]] = reference
  }
  return references
}
