// Keeps the output of `--watch` up to date with its inputs, doing again only what they have changed.
import { rmSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import type { Flags } from '../flags.ts'
import { facePaths } from '../font-flags.ts'
import { createJob, type Job } from '../job.ts'
import { isFreeForIndex } from '../page/index-page.ts'
import { toUrl } from '../page/links.ts'
import { build, indexPath, listPages, type Made } from '../pages.ts'
import { isFileInside, isWithin, realPath } from '../paths.ts'
import { type Plan, type PlannedPage, planPages } from '../plan.ts'
import { createReferences, type References } from '../references.ts'
import { FONT_FOLDER, GLYPH_FILE } from '../shared-files.ts'
import { createReporter, type Terminal } from '../terminal.ts'
import { stampOf } from './changes.ts'
import type { Published } from './preview.ts'

export interface Session {
  /** Gives what there is to serve, if anything has changed. */
  update(): Promise<Published | undefined>
  /** The folders in which a change may matter. */
  folders(): string[]
}

export function createSession(flags: Flags, paths: readonly string[], terminal: Terminal): Session {
  const reporter = (): Job['reporter'] => createReporter(terminal, flags.quiet ?? false)
  const made = new Map<string, Made>()
  /** By output, the stamps of what it was made from. */
  let stamps = new Map<string | undefined, string>()
  let settings = [flags.config, flags.preamble, flags.font, flags['fallback-font'], facePaths(flags)]
    .flat()
    .filter((path) => path != null)
  let settingsStamp: string | undefined
  let job: Job | undefined
  let references: References | undefined
  let plan: Plan | undefined
  let said = ''

  const usesOf = ({ input, bringsFiles, kind }: PlannedPage): readonly string[] =>
    bringsFiles || kind === 'markdown' ? (made.get(input)?.uses ?? []) : []

  async function update(): Promise<Published | undefined> {
    const stampSettings = (): string => [...new Set(settings)].sort().map(stampOf).join()
    if (settingsStamp !== stampSettings()) {
      // After a fault in the settings, nothing is built until they change again.
      job = undefined
      settingsStamp = stampSettings()
      job = await createJob(flags, paths, terminal, reporter())
      references = createReferences(job)
      const more = job.files.filter((file) => !settings.includes(file))
      settings = [...settings, ...more]
      if (more.length > 0) settingsStamp = stampSettings()
      for (const output of stamps.keys()) stamps.set(output, '')
    }
    if (!job || !references) return undefined

    const next = planPages(paths, job.output, flags)
    plan = next
    const [before, now] = [stamps, new Map<string | undefined, string>()]
    const own = new Map([...next.pages, ...next.copies].map(({ input }) => [input, `${input} ${stampOf(input)}`]))
    const stampPage = (page: PlannedPage): string => [own.get(page.input), ...usesOf(page).map(stampOf)].join()
    const files = next.copies.filter(({ kind }) => kind !== 'folder')
    for (const page of next.pages) now.set(page.output, stampPage(page))
    for (const { input, output } of files) now.set(output, own.get(input) as string)
    const isStale = ({ output }: { output: string | undefined }): boolean => now.get(output) !== before.get(output)
    const outdated = references.outdated(next.pages)
    const pages = next.pages.filter((page) => isStale(page) || outdated.has(page.input))
    const copies = files.filter(isStale)
    const gone = [...before.keys()].filter((output) => !now.has(output))
    const problems = [...next.faults.map(({ message }) => message), ...next.notes].join()
    if (pages.length + copies.length + gone.length === 0 && problems === said) return undefined

    stamps = now
    said = problems
    const inputs = new Set(next.inputs.map(realPath))
    for (const output of gone) if (output && !inputs.has(realPath(output) ?? '')) rmSync(output, { force: true })
    const used = pages.map((page) => usesOf(page).join())
    await build({ ...job, reporter: reporter() }, next, { pages, copies, made, references })
    // Only now is it known which files the pages use.
    for (const [index, page] of pages.entries())
      if (usesOf(page).join() !== used[index]) now.set(page.output, stampPage(page))
    return toPublished(job, next, made)
  }

  return {
    update,
    folders: () => [
      ...[...paths, ...settings, ...(plan?.pages.flatMap(usesOf) ?? [])].map((path) => dirname(path)),
      ...(plan?.folders ?? []),
    ],
  }
}

function toPublished(job: Job, plan: Plan, made: Map<string, Made>): Published {
  const single = plan.folder === undefined ? (job.output as string) : undefined
  const folder = plan.folder ?? dirname(single as string)
  const index = indexPath(plan)
  const outputs = [
    ...[...plan.pages, ...plan.copies].map(({ output }) => output),
    ...plan.pages.flatMap(({ input }) => made.get(input)?.brought ?? []),
    // Where nothing is copied, the pictures that lie beside the pages are part of the output.
    ...plan.pages.flatMap(({ input }) => made.get(input)?.uses.filter((file) => isFileInside(folder, file)) ?? []),
    job.flags.glyphs === 'site' ? join(folder, GLYPH_FILE) : undefined,
    index !== undefined && !isFreeForIndex(index) ? index : undefined,
  ]
  const files = new Set(outputs.map((output) => output && realPath(output)))
  const fonts = job.flags.glyphs === 'font' ? realPath(join(folder, FONT_FOLDER)) : undefined
  const only = single ?? (plan.folders.length === 0 && plan.pages.length === 1 ? plan.pages[0].output : undefined)
  return {
    folder,
    has: (file) => files.has(file) || (fonts !== undefined && isWithin(fonts, file)),
    home: () => (only === undefined ? listPages(job, plan, made) : { location: `/${toUrl(basename(only))}` }),
  }
}
