import { library } from '../../tsdown.base.ts'

// Node takes longer to resolve the imports of render-html than to read it, and that is felt at every start.
export default { ...library, deps: { ...library.deps, alwaysBundle: ['@noad/render-html'] } }
