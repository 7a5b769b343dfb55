import { library } from '../../tsdown.base.ts'
import { choosingEngine, nodeBuild } from './scripts/node/build.ts'

const config = { ...library, deps: { ...library.deps, alwaysBundle: ['@noad/render-html'] } }

// Built apart, so that each entry stays one file.
export default [
  { ...config, plugins: [choosingEngine] },
  { ...config, entry: { client: 'src/client/index.ts' } },
  ...nodeBuild,
]
