// Those of wasysym's signs that Unicode has, and that no other package gives a name.
import type { CommandSet } from '../../../tex/kernel/library.ts'
import type { Package } from '../../package.ts'

const set: CommandSet = {
  symbols: {
    ocircle: ['○', 'bin'],
    Circle: ['○', 'ord'],
    CIRCLE: ['●', 'ord'],
    LEFTcircle: ['◐', 'ord'],
    RIGHTcircle: ['◑', 'ord'],
    Square: ['□', 'ord'],
    checked: ['✓', 'ord'],
    smiley: ['☺', 'ord'],
    frownie: ['☹', 'ord'],
    apprle: ['≲', 'rel'],
    apprge: ['≳', 'rel'],
    LHD: ['◀', 'bin'],
    RHD: ['▶', 'bin'],
    wasypropto: ['∝', 'rel'],
    wasytherefore: ['∴', 'rel'],
    wasylozenge: ['⌑', 'ord'],
    invneg: ['⌐', 'ord'],
  },
}

export const wasysym: Package = { name: 'wasysym', sets: () => [set] }
