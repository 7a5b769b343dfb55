// What is in a folder.
import { lstatSync, readdirSync, readFileSync, type Stats, statSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { causeOf, FileError } from './failure.ts'
import { STYLE } from './page/style.ts'
import { isWithin, realPath } from './paths.ts'
import { FONT_FOLDER, PAGE_STYLESHEET } from './shared-files.ts'
import { identity } from './write.ts'

export interface Entry {
  /** The path from the folder that was surveyed. */
  readonly name: string
  readonly kind: 'file' | 'folder' | 'link'
  /** Where a link leads, from its own folder. */
  readonly target?: string | undefined
}

export interface SurveyOptions {
  /** Whether to leave out an entry of this name, with all that is in it. */
  readonly skips: (name: string) => boolean
  /** Which links stand for what they lead to. The others are listed as links. */
  readonly follows: 'all' | 'outward' | 'none'
  /** A folder not to enter, as the output must not become input. */
  readonly except?: string | undefined
}

export const isPrivate = (name: string): boolean => name.startsWith('.') || name === 'node_modules'
export const isVersionControl = (name: string): boolean => /^\.(?:git|hg|svn|jj)$/.test(name)

/** The entries under `root`, in a fixed order. */
export function survey(root: string, { skips, follows, except }: SurveyOptions, faults: FileError[]): Entry[] {
  const entries: Entry[] = []
  const realRoot = realPath(root) ?? root
  const excepted = except === undefined ? undefined : identity(except)

  /** `above` holds the folders on the way, against link loops. */
  function enter(name: string, above: ReadonlySet<string | undefined>): void {
    const id = identity(join(root, name))
    if (above.has(id) || (name !== '' && id === excepted)) return
    entries.push({ name, kind: 'folder' })
    const within = new Set(above).add(id)
    attempt(name, () => {
      for (const child of readdirSync(join(root, name)).sort())
        if (!skips(child)) attempt(join(name, child), () => add(join(name, child), within))
    })
  }

  function add(name: string, above: ReadonlySet<string | undefined>): void {
    const path = join(root, name)
    let stats: Stats = lstatSync(path)
    if (stats.isSymbolicLink()) {
      const real = realPath(path)
      const inward = real !== undefined && isWithin(realRoot, real)
      if (real === undefined || follows === 'none' || (follows === 'outward' && inward)) {
        const target = inward ? relative(dirname(name), relative(realRoot, real)) || '.' : undefined
        entries.push({ name, kind: 'link', target })
        return
      }
      stats = statSync(path)
    }
    if (stats.isDirectory()) enter(name, above)
    else if (stats.isFile()) entries.push({ name, kind: 'file' })
  }

  function attempt(name: string, step: () => void): void {
    try {
      step()
    } catch (error) {
      faults.push(new FileError(join(root, name), `Cannot read it: ${causeOf(error)}`))
    }
  }

  enter('', new Set())
  return entries
}

export const isInPackages = (name: string): boolean => name.split(sep).includes('node_modules')

/** Whether the command made this page from markdown, so that it is no source. */
export function isOwnPage(path: string): boolean {
  try {
    const head = readFileSync(path).toString('latin1', 0, 8192)
    return head.includes(`<style>${STYLE.slice(0, 40)}`) || head.includes(`${FONT_FOLDER}/${PAGE_STYLESHEET}"`)
  } catch {
    return false
  }
}
