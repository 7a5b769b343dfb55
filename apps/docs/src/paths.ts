import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const APP: string = fileURLToPath(new URL('..', import.meta.url))
export const ROOT: string = join(APP, '../..')
export const TEST_FONTS: string = join(ROOT, 'apps/conformance/fonts')
export const STIX_TWO: string = join(TEST_FONTS, 'STIXTwoMath-Regular.otf')
