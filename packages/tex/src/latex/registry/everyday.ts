// The packages that every entry loads at its start. They count towards the size of a browser's bundle.
import { latex } from '../format/index.ts'
import type { Package } from '../package.ts'
import { amscd } from '../packages/amscd/index.ts'
import { amsmath } from '../packages/amsmath/index.ts'
import { amssymb } from '../packages/amssymb/index.ts'
import { amsthm } from '../packages/amsthm/index.ts'
import { bbm } from '../packages/bbm/index.ts'
import { bm } from '../packages/bm/index.ts'
import { booktabs } from '../packages/booktabs/index.ts'
import { braket } from '../packages/braket/index.ts'
import { cancel } from '../packages/cancel/index.ts'
import { centernot } from '../packages/centernot/index.ts'
import { dsfont } from '../packages/dsfont/index.ts'
import { extarrows } from '../packages/extarrows/index.ts'
import { extpfeil } from '../packages/extpfeil/index.ts'
import { gensymb } from '../packages/gensymb/index.ts'
import { hyperref } from '../packages/hyperref/index.ts'
import { katex } from '../packages/katex/index.ts'
import { mathjax } from '../packages/mathjax/index.ts'
import { mathrsfs } from '../packages/mathrsfs/index.ts'
import { mathtools } from '../packages/mathtools/index.ts'
import { nicefrac } from '../packages/nicefrac/index.ts'
import { texvc } from '../packages/texvc/index.ts'
import { unicodeMath } from '../packages/unicode-math/index.ts'
import { upgreek } from '../packages/upgreek/index.ts'
import { xcolor } from '../packages/xcolor/index.ts'
import { xfrac } from '../packages/xfrac/index.ts'
import { xspace } from '../packages/xspace/index.ts'

const EVERYDAY: readonly Package[] = [
  latex,
  amsmath,
  amssymb,
  mathtools,
  amscd,
  amsthm,
  bbm,
  bm,
  booktabs,
  braket,
  cancel,
  centernot,
  dsfont,
  extarrows,
  extpfeil,
  gensymb,
  hyperref,
  mathrsfs,
  nicefrac,
  upgreek,
  xcolor,
  xfrac,
  katex,
  mathjax,
  texvc,
  xspace,
]

/** The format and the everyday packages, with some rare ones, in the order in which a name is looked up. */
export const withEveryday = (rare: readonly Package[]): Package[] => [
  ...EVERYDAY,
  ...rare,
  // Its thousands of names yield to all of the above.
  unicodeMath,
]
