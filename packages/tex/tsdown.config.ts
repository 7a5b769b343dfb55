import { library } from '../../tsdown.base.ts'

export default {
  ...library,
  entry: { index: 'src/index.ts', mhchem: 'src/mhchem.ts', 'mhchem-node': 'src/mhchem.node.ts' },
}
