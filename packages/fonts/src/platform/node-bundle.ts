// For a bundle that Node runs. fontkit stays outside it, since its Node build reads files that a bundler leaves behind.
import type * as Fontkit from 'fontkit'
import { type Located, locate } from './locate.ts'

export { loadBidi } from './bundled-bidi.ts'
export { openBuiltIn } from './embedded.ts'

const find = (): Located => locate('fontkit', [import.meta.url, `${process.cwd()}/`])

export const fontkitPath = (): string | undefined => find().path

export function loadFontkit(): Pick<typeof Fontkit, 'create'> {
  const found = find()
  if (found.path !== undefined) return found.require(found.path)
  throw new Error(
    'fontkit cannot be loaded from this bundle; keep Noad out of the bundle, or install fontkit in the project',
  )
}
