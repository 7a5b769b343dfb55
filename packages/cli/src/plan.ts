import { readdirSync, statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { causeOf, FileError, UsageError } from './failure.ts'
import { STDIN } from './read.ts'
import { identity } from './write.ts'

export const MARKDOWN_EXTENSION: RegExp = /\.(?:md|markdown|mdown|mkd)$/i

export interface PlannedPage {
  readonly input: string
  /** Undefined for standard output. */
  readonly output: string | undefined
  /** The folder whose layout the output folder repeats. */
  readonly root: string
}

export interface Plan {
  readonly pages: readonly PlannedPage[]
  /** The output folder, when the pages go to one. */
  readonly folder: string | undefined
  /** Every file that was named or found, pages with a fault included. */
  readonly inputs: readonly string[]
  readonly faults: readonly FileError[]
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory()
  } catch {
    return false
  }
}

/** Decides which page goes where. */
export function planPages(paths: readonly string[], output: string | undefined): Plan {
  const many = paths.length > 1 || (paths[0] !== STDIN && isFolder(paths[0]))
  if (!many && (output === undefined || !(isFolder(output) || /[\\/]$/.test(output)))) {
    return {
      pages: [{ input: paths[0], output, root: dirname(paths[0]) }],
      folder: undefined,
      inputs: paths,
      faults: [],
    }
  }
  if (output === undefined) throw new UsageError('Several pages need a folder to go to: add -o FOLDER')
  if (paths.includes(STDIN)) throw new UsageError('Standard input has no name to use in a folder: give -o a file')
  if (!isFolder(output) && (identity(output) !== undefined || /\.html?$/i.test(output))) {
    throw new UsageError(`Several pages cannot go to the one file ${output}: give -o a folder`)
  }

  const pages: PlannedPage[] = []
  const inputs: string[] = []
  const faults: FileError[] = []
  const owners = new Map<string, string>()
  for (const path of paths) {
    const root = isFolder(path) ? path : dirname(path)
    const names = root === path ? findPages(path, '', new Set(), faults) : [basename(path)]
    if (names.length === 0) faults.push(new FileError(path, 'The folder has no markdown files'))
    for (const name of names) {
      const input = join(root, name)
      const target = join(output, `${name.replace(MARKDOWN_EXTENSION, '')}.html`)
      const owner = owners.get(target)
      inputs.push(input)
      if (owner === undefined) {
        owners.set(target, input)
        pages.push({ input, output: target, root })
      } else if (resolve(owner) !== resolve(input)) {
        faults.push(new FileError(input, `Not rendered, because ${owner} also goes to ${target}. Rename one of them`))
      }
    }
  }
  return { pages, folder: output, inputs, faults }
}

/** The markdown files under `root/name`, in a fixed order. `above` holds the folders on the way, against link loops. */
function findPages(root: string, name: string, above: ReadonlySet<string | undefined>, faults: FileError[]): string[] {
  const folder = join(root, name)
  const id = identity(folder)
  if (above.has(id)) return []
  try {
    return readdirSync(folder)
      .filter((entry) => !entry.startsWith('.') && entry !== 'node_modules')
      .sort()
      .flatMap((entry) => {
        if (isFolder(join(folder, entry))) return findPages(root, join(name, entry), new Set(above).add(id), faults)
        return MARKDOWN_EXTENSION.test(entry) ? join(name, entry) : []
      })
  } catch (error) {
    faults.push(new FileError(folder, `Cannot read it: ${causeOf(error)}`))
    return []
  }
}
