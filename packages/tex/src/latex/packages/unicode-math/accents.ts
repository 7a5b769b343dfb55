import { type CommandSet, tableOf } from '../../../tex/kernel/library.ts'
import { accentCommand } from '../../format/accents.ts'
import { brace } from '../../format/braces.ts'
import type { AccentShape } from '../../format/marks.ts'

const ACCENTS: Record<string, AccentShape> = {
  ocirc: [0x30a, 'fixed', 0x7017],
  overbar: [0x305, 'fixed'],
  ovhook: [0x309, 'fixed'],
  candra: [0x310, 'fixed'],
  oturnedcomma: [0x312, 'fixed'],
  ocommatopright: [0x315, 'fixed'],
  droang: [0x31a, 'fixed'],
  leftharpoonaccent: [0x20d0, 'fixed'],
  rightharpoonaccent: [0x20d1, 'fixed'],
  vertoverlay: [0x20d2, 'fixed'],
  annuity: [0x20e7, 'fixed'],
  widebridgeabove: [0x20e9, 'fixed'],
  asteraccent: [0x20f0, 'fixed'],
  wideoverbar: [0x305, 'wide'],
  widebreve: [0x306, 'wide'],
  widecheck: [0x30c, 'wide'],
  overleftharpoon: [0x20d0, 'wide'],
  overrightharpoon: [0x20d1, 'wide'],
  threeunderdot: [0x20e8, 'below'],
  wideutilde: [0x330, 'wideBelow'],
  mathunderbar: [0x332, 'wideBelow'],
  underrightharpoondown: [0x20ec, 'wideBelow'],
  underleftharpoondown: [0x20ed, 'wideBelow'],
  notaccent: [0x338, 'overlay'],
}

export const accents: CommandSet = {
  commands: {
    overparen: brace(0x23dc, true),
    underparen: brace(0x23dd, false),
  },
  table: tableOf(ACCENTS, accentCommand),
}
