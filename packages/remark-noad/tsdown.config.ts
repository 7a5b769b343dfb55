import { resolve } from 'node:path'
import { clientPlugin, library } from '../../tsdown.base.ts'

export default [
  { ...library, entry: { index: 'src/index.ts', syntax: 'src/syntax.ts', site: 'src/site.ts' } },
  {
    ...clientPlugin,
    deps: { ...library.deps, alwaysBundle: ['hast-util-to-html'] },
    alias: {
      './front-matter.ts': resolve('src/client/front-matter.ts'),
      './to-markdown.ts': resolve('src/client/to-markdown.ts'),
      'hast-util-to-html': resolve('src/client/to-html.ts'),
    },
  },
]
