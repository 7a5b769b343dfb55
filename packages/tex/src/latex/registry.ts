import { latex } from './format/index.ts'
import type { Package } from './package.ts'
import { amscd } from './packages/amscd/index.ts'
import { amsmath } from './packages/amsmath/index.ts'
import { amssymb } from './packages/amssymb/index.ts'
import { amsthm } from './packages/amsthm/index.ts'
import { array } from './packages/array/index.ts'
import { bbm } from './packages/bbm/index.ts'
import { bboldx } from './packages/bboldx/index.ts'
import { bm } from './packages/bm/index.ts'
import { booktabs } from './packages/booktabs/index.ts'
import { braket } from './packages/braket/index.ts'
import { bussproofs } from './packages/bussproofs/index.ts'
import { cancel } from './packages/cancel/index.ts'
import { cases } from './packages/cases/index.ts'
import { centernot } from './packages/centernot/index.ts'
import { cleveref } from './packages/cleveref/index.ts'
import { colortbl } from './packages/colortbl/index.ts'
import { dsfont } from './packages/dsfont/index.ts'
import { empheq } from './packages/empheq/index.ts'
import { enclose } from './packages/enclose/index.ts'
import { esint } from './packages/esint/index.ts'
import { etoolbox } from './packages/etoolbox/index.ts'
import { extarrows } from './packages/extarrows/index.ts'
import { extpfeil } from './packages/extpfeil/index.ts'
import { gensymb } from './packages/gensymb/index.ts'
import { graphicx } from './packages/graphicx/index.ts'
import { hyperref } from './packages/hyperref/index.ts'
import { ifthen } from './packages/ifthen/index.ts'
import { katex } from './packages/katex/index.ts'
import { latexExtra } from './packages/latex-extra/index.ts'
import { latexTools } from './packages/latex-tools/index.ts'
import { mathdots } from './packages/mathdots/index.ts'
import { mathjax } from './packages/mathjax/index.ts'
import { mathjaxExtra } from './packages/mathjax-extra/index.ts'
import { mathrsfs } from './packages/mathrsfs/index.ts'
import { mathtools } from './packages/mathtools/index.ts'
import { mathtoolsExtra } from './packages/mathtools-extra/index.ts'
import { mhchem } from './packages/mhchem/index.ts'
import { multirow } from './packages/multirow/index.ts'
import { nicefrac } from './packages/nicefrac/index.ts'
import { pgffor } from './packages/pgffor/index.ts'
import { physics } from './packages/physics/index.ts'
import { preamble } from './packages/preamble/index.ts'
import { siunitx } from './packages/siunitx/index.ts'
import { slashed } from './packages/slashed/index.ts'
import { stmaryrd } from './packages/stmaryrd/index.ts'
import { textcomp } from './packages/textcomp/index.ts'
import { texvc } from './packages/texvc/index.ts'
import { tikzCd } from './packages/tikz-cd/index.ts'
import { unicodeMath } from './packages/unicode-math/index.ts'
import { units } from './packages/units/index.ts'
import { upgreek } from './packages/upgreek/index.ts'
import { xcolor } from './packages/xcolor/index.ts'
import { xfrac } from './packages/xfrac/index.ts'
import { xparse } from './packages/xparse/index.ts'
import { xspace } from './packages/xspace/index.ts'
import { xy } from './packages/xy/index.ts'

/** The format and every built-in package, in the order in which a name is looked up. */
export const PACKAGES: readonly Package[] = [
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
  bussproofs,
  cancel,
  centernot,
  cleveref,
  dsfont,
  esint,
  enclose,
  extarrows,
  extpfeil,
  gensymb,
  graphicx,
  hyperref,
  mathdots,
  mathrsfs,
  mhchem,
  nicefrac,
  siunitx,
  slashed,
  stmaryrd,
  units,
  tikzCd,
  upgreek,
  xcolor,
  xfrac,
  xy,
  katex,
  mathjax,
  array,
  bboldx,
  cases,
  colortbl,
  empheq,
  latexExtra,
  mathjaxExtra,
  mathtoolsExtra,
  multirow,
  textcomp,
  texvc,
  xparse,
  xspace,
  ifthen,
  etoolbox,
  pgffor,
  latexTools,
  preamble,
  // Its thousands of names yield to all of the above.
  unicodeMath,
  physics,
]
