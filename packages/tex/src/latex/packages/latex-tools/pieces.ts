// The pieces from which classic LaTeX builds arrows, and authors longer ones. They come from the TFM fonts in every profile.
import { AtomClass, hbox, mathChar, sizeOf } from '@noad/core'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { type Command, mathCommand } from '../../../tex/kernel/meanings.ts'
import { alias } from '../../format/build.ts'

const piece = (family: number, fontName: string, code: number): Command =>
  mathCommand((p, t) => {
    if (p.setup.profile.classic) return p.appendAtom(AtomClass.rel, mathChar(family, code, 0), t.offset)
    const size = p.setup.fonts.mathSizes(p.attributes.size)[sizeOf(p.style)]
    const font = p.setup.fonts.named(fontName, size) ?? p.fail('invalid-font', `${t.name} needs ${fontName}`, t.offset)
    p.appendAtom(
      AtomClass.rel,
      alias(hbox([{ type: 'fontChar', font, code, unicode: 0, paint: p.paint }]), []),
      t.offset,
    )
  })

export const pieces: CommandSet = {
  commands: { lhook: piece(1, 'cmmi10', 0x2c), rhook: piece(1, 'cmmi10', 0x2d), mapstochar: piece(2, 'cmsy10', 0x37) },
}
