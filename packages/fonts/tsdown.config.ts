import { library } from '../../tsdown.base.ts'

export default {
  ...library,
  entry: { index: 'src/index.ts', node: 'src/platform/node.ts', bundled: 'src/platform/bundled.ts' },
}
