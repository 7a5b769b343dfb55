import { compactLibrary, exporting, replacing } from '../../tsdown.base.ts'
import { packWhole } from './scripts/client/whole.ts'
import { VERSION_MODULES } from './scripts/version.ts'
import { FACES, SCRIPTS } from './src/client/everyday.ts'
import { IMPORT_NAMES } from './src/client/names.ts'

const FACE = 'face:'

/** An entry for each whole face. */
const wholeFaces = {
  name: 'whole-faces',
  resolveId: (id: string) => (id.startsWith(FACE) ? id : undefined),
  load(id: string) {
    if (!id.startsWith(FACE)) return undefined
    const face = id.slice(FACE.length)
    const values = [IMPORT_NAMES[face], face, packWhole(face)].map((value) => JSON.stringify(value))
    return `import { wholeFace } from './src/client/whole.ts'\nexport default wholeFace(${values})`
  },
}

// Built apart, so that the main entry stays one file.
export default [
  {
    ...compactLibrary,
    entry: {
      index: 'src/index.ts',
      node: 'src/platform/node.ts',
      'node-bundle': 'src/platform/node-bundle.ts',
      browser: 'src/platform/browser.ts',
    },
    plugins: [replacing(VERSION_MODULES)],
  },
  {
    ...compactLibrary,
    entry: { client: 'src/client/index.ts' },
    sourcemap: false,
    plugins: [
      replacing({
        'src/client/everyday.ts': exporting({ FACES, SCRIPTS }),
        // The browser sets right-to-left text, and the built-in text faces have anchors for their marks.
        'src/opentype/runs.ts': 'export const shapeRuns = (_, text, shape) => shape(text, false)',
      }),
    ],
  },
  {
    ...compactLibrary,
    dts: false,
    sourcemap: false,
    report: false,
    plugins: [wholeFaces],
    inputOptions: {
      input: Object.fromEntries(Object.entries(IMPORT_NAMES).map(([face, name]) => [`faces/${name}`, FACE + face])),
    },
  },
]
