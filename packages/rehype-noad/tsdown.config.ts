import { clientPlugin, library } from '../../tsdown.base.ts'

export default [{ ...library, entry: ['src/index.ts', 'src/feed.ts'] }, clientPlugin]
