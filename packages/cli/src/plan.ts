import { basename, dirname, join, resolve } from 'node:path'
import { FileError, UsageError } from './failure.ts'
import type { Flags } from './flags.ts'
import { isFolder } from './paths.ts'
import { STDIN } from './read.ts'
import { type Entry, isInPackages, isOwnPage, isPrivate, isVersionControl, survey } from './survey.ts'
import { identity } from './write.ts'

export const MARKDOWN_EXTENSION: RegExp = /\.(?:md|markdown|mdown|mkd)$/i
export const HTML_EXTENSION: RegExp = /\.html?$/i

export interface PlannedPage {
  readonly kind: 'markdown' | 'html'
  readonly input: string
  /** Undefined for standard output. */
  readonly output: string | undefined
  /** The folder whose layout the output folder repeats. */
  readonly root: string
  /** The folder that it and its fellows go to, if there is one. */
  readonly folder: string | undefined
  /** Whether the files that it uses are to go with it, as its folder is not copied whole. */
  readonly bringsFiles: boolean
}

/** An entry of a built site that is not a page. */
export interface PlannedCopy extends Entry {
  readonly input: string
  readonly output: string
}

export interface Plan {
  readonly pages: PlannedPage[]
  readonly copies: PlannedCopy[]
  /** The output folder, when the pages go to one. */
  readonly folder: string | undefined
  /** Every file that was named or found, pages with a fault included. */
  readonly inputs: string[]
  /** The folders that were looked through. */
  readonly folders: string[]
  readonly faults: FileError[]
  readonly notes: string[]
}

const kindOf = (path: string, { from }: Flags): PlannedPage['kind'] =>
  from ?? (HTML_EXTENSION.test(path) ? 'html' : 'markdown')

const pageName = (name: string): string => `${name.replace(MARKDOWN_EXTENSION, '')}.html`

/** Decides which file goes where. */
export function planPages(paths: readonly string[], output: string | undefined, flags: Flags): Plan {
  const plan: Plan = { pages: [], copies: [], folder: undefined, inputs: [], folders: [], faults: [], notes: [] }
  if (flags['in-place']) return planInPlace(paths, flags, plan)
  const many = paths.length > 1 || (paths[0] !== STDIN && isFolder(paths[0]))
  if (!many && (output === undefined || !(isFolder(output) || /[\\/]$/.test(output)))) {
    const [input] = paths
    const kind = kindOf(input, flags)
    const page = { kind, input, output, root: dirname(input), folder: undefined, bringsFiles: false }
    return { ...plan, pages: [page], inputs: [input] }
  }
  if (output === undefined)
    throw new UsageError('Several pages need a folder to go to: add -o FOLDER, or for HTML files --in-place')
  if (paths.includes(STDIN)) throw new UsageError('Standard input has no name to use in a folder: give -o a file')
  if (!isFolder(output) && (identity(output) !== undefined || HTML_EXTENSION.test(output))) {
    throw new UsageError(`Several pages cannot go to the one file ${output}: give -o a folder`)
  }

  const owners = new Map<string, string>()
  function claim(input: string, target: string, verb: string): boolean {
    const owner = owners.get(target)
    plan.inputs.push(input)
    if (owner === undefined) owners.set(target, input)
    else if (resolve(owner) !== resolve(input))
      plan.faults.push(new FileError(input, `Not ${verb}, because ${owner} also goes to ${target}. Rename one of them`))
    return owner === undefined
  }

  for (const path of paths) {
    const root = isFolder(path) ? path : dirname(path)
    const { markdown, html, others }: Contents =
      root === path
        ? sortFolder(root, output, flags, plan)
        : { markdown: [], html: [], [kindOf(path, flags)]: [basename(path)] }
    for (const kind of ['markdown', 'html'] as const) {
      for (const name of kind === 'html' ? html : markdown) {
        const [input, target] = [join(root, name), join(output, kind === 'html' ? name : pageName(name))]
        if (claim(input, target, 'rendered'))
          plan.pages.push({ kind, input, output: target, root, folder: output, bringsFiles: !others })
      }
    }
    for (const entry of others ?? []) {
      const [input, target] = [join(root, entry.name), join(output, entry.name)]
      if (entry.kind === 'folder' || claim(input, target, 'copied'))
        plan.copies.push({ ...entry, input, output: target })
    }
  }
  return { ...plan, folder: output }
}

interface Contents {
  readonly markdown: string[]
  readonly html: string[]
  /** The rest of a built site. Of a folder of markdown, only what its pages use is published. */
  readonly others?: Entry[]
}

const named = (entries: readonly Entry[], extension: RegExp): string[] =>
  entries.filter(({ name, kind }) => kind !== 'folder' && extension.test(name)).map(({ name }) => name)

/** A built site may have markdown too, such as licences and copies of its sources, but it has an index and more pages. */
function isBuiltSite(markdown: readonly string[], html: readonly string[]): boolean {
  if (markdown.length === 0) return html.length > 0
  const pages = new Set(html)
  const unbuilt = markdown.filter((name) => !pages.has(pageName(name)))
  return (pages.has('index.html') || pages.has('index.htm')) && unbuilt.length <= html.length
}

function sortFolder(root: string, output: string, { from }: Flags, plan: Plan): Contents {
  const faults: FileError[] = []
  const look = (entries: Entry[]): Entry[] => {
    for (const { name, kind } of entries) if (kind === 'folder') plan.folders.push(join(root, name))
    return entries
  }
  const visible = (except?: string): Entry[] => survey(root, { skips: isPrivate, follows: 'all', except }, [])
  const written = named(look(survey(root, { skips: isPrivate, follows: 'all' }, faults)), MARKDOWN_EXTENSION)
  const sameFolder = identity(root) === identity(output)
  const outside = from === 'markdown' ? [] : visible(output)
  const markdown = from === 'html' ? [] : named(outside, MARKDOWN_EXTENSION)
  const html = named(outside, HTML_EXTENSION).filter((name) => markdown.length === 0 || !isOwnPage(join(root, name)))

  const isSite = isBuiltSite(markdown, html)
  if (sameFolder && isSite && markdown.length === 0)
    throw new UsageError(`To change the HTML files in ${root} themselves, give --in-place and no -o`)
  if (isSite && !sameFolder) {
    const entries = look(survey(root, { skips: isVersionControl, follows: 'outward', except: output }, plan.faults))
    const files = entries.filter(({ name, kind }) => kind === 'file' && !isInPackages(name))
    const pages = new Set(named(files, HTML_EXTENSION))
    const taken = new Set(entries.map(({ name }) => name))
    const shadowed = markdown.find((name) => taken.has(pageName(name)))
    if (shadowed !== undefined) {
      const reason = 'Copied and not rendered, like all markdown that has a page in this built site. See --from'
      plan.notes.push(`${join(root, shadowed)}: note: ${reason}`)
    }
    return {
      markdown: markdown.filter((name) => taken.has(name) && !taken.has(pageName(name))),
      html: [...pages],
      others: entries.filter(({ name }) => !pages.has(name)),
    }
  }

  plan.faults.push(...faults)
  if (from === 'html' || written.length === 0) {
    plan.faults.push(
      new FileError(root, `The folder has no ${from?.replace('html', 'HTML') ?? 'markdown or HTML'} files`),
    )
    return { markdown: [], html: [] }
  }
  if (sameFolder) return { markdown: written, html: [] }
  const made = new Set(written.map(pageName))
  for (const name of html.filter((name) => made.has(name)))
    plan.notes.push(`${join(root, name)}: note: Left out, because a markdown file of that name gives the page`)
  return { markdown: written, html: html.filter((name) => !made.has(name)) }
}

function planInPlace(paths: readonly string[], flags: Flags, plan: Plan): Plan {
  const seen = new Set<string>()
  const add = (input: string, root: string): void => {
    if (!seen.has(resolve(input)))
      plan.pages.push({ kind: 'html', input, output: input, root, folder: root, bringsFiles: false })
    seen.add(resolve(input))
  }
  for (const path of paths) {
    if (path === STDIN) throw new UsageError('--in-place needs the name of a file or a folder')
    if (!isFolder(path)) {
      if (kindOf(path, flags) !== 'html') throw new UsageError(`--in-place is for HTML files, and ${path} is not one`)
      add(path, dirname(path))
      continue
    }
    const skips = (name: string): boolean => isVersionControl(name) || isInPackages(name)
    const entries = survey(path, { skips, follows: 'none' }, plan.faults)
    for (const { name, kind, target } of entries) {
      const input = join(path, name)
      if (kind === 'file' && HTML_EXTENSION.test(name)) add(input, path)
      else if (kind === 'link' && target === undefined && (HTML_EXTENSION.test(name) || isFolder(input)))
        plan.notes.push(`${input}: note: Left as it is, because the link leads out of ${path}`)
    }
    if (named(entries, HTML_EXTENSION).length === 0)
      plan.faults.push(new FileError(path, 'The folder has no HTML files'))
  }
  return plan
}
