import { compactLibrary } from '../../tsdown.base.ts'

export default {
  ...compactLibrary,
  entry: {
    index: 'src/index.ts',
    node: 'src/platform/node.ts',
    'node-bundle': 'src/platform/node-bundle.ts',
    browser: 'src/platform/browser.ts',
  },
}
