import { library } from '../../tsdown.base.ts'

export default { ...library, entry: ['src/plugin.ts'], copy: ['src/index.cjs', 'src/index.d.cts'] }
