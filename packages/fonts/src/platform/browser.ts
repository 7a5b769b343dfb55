// For browsers and workers: everything is a static import.
import { create } from 'fontkit'

export { openBuiltIn } from './embedded.ts'

export const loadFontkit = (): { create: typeof create } => ({ create })
