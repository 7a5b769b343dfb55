// For browsers and workers: everything is a static import.
import { create } from 'fontkit'

export { loadBidi } from './bundled-bidi.ts'
export { openBuiltIn } from './embedded.ts'

export const loadFontkit = (): { create: typeof create } => ({ create })

/** It is inside the bundle, so nothing tells its version, and fonts are not cached. */
export const fontkitPath = (): string | undefined => undefined
