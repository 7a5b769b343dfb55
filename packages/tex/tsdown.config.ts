import { compactLibrary } from '../../tsdown.base.ts'

export default {
  ...compactLibrary,
  entry: { index: 'src/index.ts', mhchem: 'src/mhchem.ts', 'mhchem-node': 'src/mhchem.node.ts' },
}
