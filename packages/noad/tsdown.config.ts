import { library } from '../../tsdown.base.ts'

// Node takes longer to resolve the imports of render-html than to read it, and that is felt at every start.
const config = { ...library, deps: { ...library.deps, alwaysBundle: ['@noad/render-html'] } }

// Built apart, so that the main entry stays one file.
export default [config, { ...config, entry: { client: 'src/client/index.ts' } }]
