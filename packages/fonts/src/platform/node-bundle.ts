// For a bundle that Node runs. fontkit stays outside it, since its Node build reads files that a bundler leaves behind.
import type * as Fontkit from 'fontkit'

export { openBuiltIn } from './embedded.ts'

export function loadFontkit(): Pick<typeof Fontkit, 'create'> {
  const { createRequire } = process.getBuiltinModule('node:module')
  for (const base of [import.meta.url, `${process.cwd()}/`]) {
    try {
      return createRequire(base)('fontkit')
    } catch {
      // A CommonJS bundle has no URL, and a bundle may stand outside its project.
    }
  }
  throw new Error(
    'fontkit cannot be loaded from this bundle; keep Noad out of the bundle, or install fontkit in the project',
  )
}
