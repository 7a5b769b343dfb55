// The physics package. It is opt-in, since some of its commands replace standard ones (\div, \Re, \braket).
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { macroFromText } from '../../../tex/kernel/macros.ts'
import type { Handler } from '../../../tex/kernel/meanings.ts'
import { commandToken } from '../../../tex/kernel/tokens.ts'
import { ignoreOption, keyValues } from '../../format/key-values.ts'
import type { Package } from '../../package.ts'
import { derivatives } from './derivatives.ts'
import { dirac } from './dirac.ts'
import { matrices } from './matrices.ts'
import { operators } from './operators.ts'
import { quantities } from './quantities.ts'

/** The macro that each option redefines. */
const OPTIONS: Readonly<Record<string, readonly [name: string, text: string]>> = {
  italicdiff: ['\\diffd', 'd'],
  uprightdiff: ['\\diffd', '\\mathrm{d}'],
  arrowdel: ['\\vnabla', '\\vec{\\boldsymbol{\\nabla}}'],
  bolddel: ['\\vnabla', '\\boldsymbol{\\nabla}'],
}

const takeOptions: Handler = (p, t) => {
  for (const { key } of keyValues(p.readArgument(t))) {
    if (Object.hasOwn(OPTIONS, key)) p.state.define(OPTIONS[key][0], macroFromText(OPTIONS[key][1]), true)
    else if (key !== 'trig') ignoreOption(p, commandToken('\\usepackage', t.offset), key)
  }
}

const commandSet = (): CommandSet => ({
  commands: {
    ...Object.fromEntries(
      [quantities, operators, derivatives, dirac, matrices]
        .flatMap((entries) => entries())
        .flatMap(([names, meaning]) => names.split(' ').map((name) => [name, meaning])),
    ),
    '@load@physics': takeOptions,
  },
  symbols: {
    divisionsymbol: ['÷', 'bin'],
    divsymbol: ['÷', 'bin'],
    real: ['ℜ', 'ord'],
    imaginary: ['ℑ', 'ord'],
  },
  macros: {
    diffd: OPTIONS.uprightdiff[1],
    vnabla: OPTIONS.bolddel[1],
    gradientnabla: '\\vnabla',
    vdot: '\\boldsymbol{\\cdot}',
    dotproduct: '\\vdot',
    cross: '\\boldsymbol{\\times}',
    cp: '\\cross',
    crossproduct: '\\cross',
    flatfrac: '\\left.#1\\middle/#2\\right.',
    exponential: '\\operatorname{exp}',
    logarithm: '\\operatorname{log}',
    naturallogarithm: '\\operatorname{ln}',
    determinant: '\\operatorname*{det}',
    Probability: '\\operatorname*{Pr}',
    erf: '\\operatorname{erf}',
    rank: '\\operatorname{rank}',
    Residue: '\\operatorname{Res}',
    principalvalue: '\\mathcal{P}',
    pv: '\\principalvalue',
    PV: '\\mathrm{P.V.}',
    qty: '\\@qty',
    qc: ',\\quad',
    qcomma: ',\\quad',
  },
})

export const physics: Package = { name: 'physics', optIn: true, sets: () => [commandSet()] }
