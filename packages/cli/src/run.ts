import manifest from '../package.json' with { type: 'json' }
import { causeOf, FileError, printable, UsageError } from './failure.ts'
import { isFormulaJob, parseFlags } from './flags.ts'
import { checkFormat } from './formats.ts'
import { HELP } from './help.ts'
import { STDIN } from './read.ts'
import { createReporter, type Terminal } from './terminal.ts'

/** Runs the command and gives its exit status. The engine and the markdown parser load only if they are needed. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    const { flags, paths } = parseFlags(args)
    if (flags.help || flags.version) {
      terminal.stdout.write(flags.help ? HELP : `${manifest.version}\n`)
      return 0
    }
    if (paths.length === 0 && flags.tex === undefined && terminal.stdin.isTTY) {
      terminal.stderr.write(HELP)
      return 2
    }
    const formula = isFormulaJob(flags, paths)
    checkFormat(flags, paths, formula)
    if (flags.watch) {
      await (await import('./watch/watch.ts')).watchPages(flags, paths, terminal)
      return 0
    }
    const reporter = createReporter(terminal, flags.quiet ?? false)
    const { createJob } = await import('./job.ts')
    const job = await createJob(flags, paths.length > 0 ? paths : [STDIN], terminal, reporter)
    if (formula) await (await import('./formula.ts')).renderFormula(job)
    else await (await import('./pages.ts')).renderPages(job)
    return reporter.failed ? 1 : 0
  } catch (error) {
    const usage = error instanceof UsageError || (error as { code?: string }).code === 'invalid-option'
    const text = error instanceof FileError ? error.message : `noad: ${printable(causeOf(error))}`
    terminal.stderr.write(`${text}\n${usage ? 'See noad --help.\n' : ''}`)
    return usage ? 2 : 1
  }
}
