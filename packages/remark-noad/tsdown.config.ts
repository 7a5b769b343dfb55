import { library } from '../../tsdown.base.ts'

export default { ...library, entry: { index: 'src/index.ts', syntax: 'src/syntax.ts', site: 'src/site.ts' } }
