import { compactLibrary } from '../../tsdown.base.ts'

export default {
  ...compactLibrary,
  entry: {
    index: 'src/index.ts',
    mhchem: 'src/latex/packages/mhchem/parser.ts',
    'mhchem-node': 'src/latex/packages/mhchem/parser.node.ts',
  },
}
