import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'

export interface Bundle {
  readonly name: string
  /** Gzipped bytes. */
  readonly alone: number
  readonly added: number
}

const PLUGINS = [['remark-noad/client'], ['rehype-noad/client'], ['remark-math', 'rehype-katex'], ['remark-noad']]

function weigh(paths: readonly string[]): number {
  const contents = paths.map((path, index) => `export { default as p${index} } from '${path}'`).join('\n')
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  return gzipSync(outputFiles[0].contents).length
}

export function measureBundles(): Bundle[] {
  const host = weigh(['react-markdown'])
  return PLUGINS.map((paths) => ({
    name: paths.join(' and '),
    alone: weigh(paths),
    added: weigh(['react-markdown', ...paths]) - host,
  }))
}
