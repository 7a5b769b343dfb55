import { library } from '../../tsdown.base.ts'

export default {
  ...library,
  entry: {
    index: 'src/index.ts',
    messages: 'src/messages.ts',
    'glyph-file': 'src/glyph-file/index.ts',
    'glyph-file-browser': 'src/glyph-file/browser.ts',
  },
}
