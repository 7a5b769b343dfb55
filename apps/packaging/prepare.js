// npm runs `prepare` in its clone of a git dependency. pnpm runs it after every install in a checkout, where there is
// nothing to do; when pnpm installs the repository as a dependency it runs `prepack` as well.
const byPnpm = /pnpm[^\\/]*$/i.test(process.env.npm_execpath ?? '')

if (!byPnpm || process.env.npm_lifecycle_event !== 'prepare') {
  const { tsImport } = await import('tsx/esm/api')
  const { prepare } = await tsImport('./src/prepare.ts', import.meta.url)
  prepare()
}
