// Operator names, moduli and multiple integrals.

import { tokenize } from '../../../tex/kernel/lexer.ts'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { compileBody, macro } from '../../../tex/kernel/macros.ts'
import { assignment, mathCommand } from '../../../tex/kernel/meanings.ts'
import { CLOSE, OPEN } from '../../../tex/kernel/tokens.ts'
import { nameArgument } from '../../format/definitions.ts'
import { appendOperator, operatorTable } from '../../format/operators.ts'

export const operators: CommandSet = {
  commands: {
    operatorname: mathCommand((p, t) => {
      const takesLimits = p.accept('*')
      appendOperator(p, t, p.readArgument(t), takesLimits)
    }),
    DeclareMathOperator: assignment((p, t) => {
      const head = tokenize(p.accept('*') ? '\\operatorname*' : '\\operatorname')
      const name = nameArgument(p, t)
      p.state.define(name, macro([], [...head, OPEN, ...compileBody(p.readArgument(t), 0, p.offset), CLOSE]), p.global)
    }),
  },
  macros: {
    operatornamewithlimits: '\\operatorname*{#1}',
    varlimsup: '\\mathop{\\overline{\\mathmbox{\\mathrm{lim}}}}',
    varliminf: '\\mathop{\\@underline{\\vrule depth.2pt width0pt\\mathmbox{\\mathrm{lim}}}}',
    varinjlim: '\\mathop{\\underrightarrow{\\mathrm{lim}}}',
    varprojlim: '\\mathop{\\underleftarrow{\\mathrm{lim}}}',
    pod: '\\allowbreak\\@ifdisplay{\\mkern18mu}{\\mkern8mu}(#1)',
    mod: '\\allowbreak\\@ifdisplay{\\mkern18mu}{\\mkern12mu}\\mathrm{mod}\\,\\,',
    idotsint:
      '\\@integrals{\\intop\\mathchoice{\\@cdots}{\\@spaceddots{1.5mu}}{\\@spaceddots{1mu}}{\\@spaceddots{1mu}}\\intop}',
    '@spaceddots': '{\\cdotp}\\mkern#1{\\cdotp}\\mkern#1{\\cdotp}',
    '@integrals':
      '\\@ifnextchar\\limits{\\mkern-7mu\\mathchoice{\\mkern-2mu}{}{}{}\\mathop{\\mkern7mu\\mathchoice{\\mkern2mu}{}{}{}#1}}{#1\\nolimits}',
  },
  table: operatorTable([], { injlim: 'inj\\,lim', projlim: 'proj\\,lim' }),
}
