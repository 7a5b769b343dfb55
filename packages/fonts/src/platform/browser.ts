// For browsers and workers: everything is a static import.
import { create } from 'fontkit'

export { readBuiltIn } from './embedded.ts'

export const loadFontkit = (): { create: typeof create } => ({ create })
