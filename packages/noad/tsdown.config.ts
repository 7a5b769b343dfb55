import { library } from '../../tsdown.base.ts'

export default {
  ...library,
  entry: { index: 'src/index.ts', 'store-node': 'src/page/store/node.ts', 'store-none': 'src/page/store/none.ts' },
}
