// The web fonts that a browser's bundle draws with.

import { SCRIPT_FACES } from '../../src/client/names.ts'
import { fileNameOf } from '../../src/compiled/file-names.ts'
import { MATH_FACE, newComputerModernNames } from '../../src/faces.ts'
import { encodeFile } from '../../src/web/encode.ts'
import { loadWebFonts, type WebFonts } from '../../src/web/index.ts'
import type { Plan } from '../../src/web/plan.ts'
import { toRules } from '../../src/web/rules.ts'
import { widthsOf } from '../../src/web/source.ts'
import { NEW_COMPUTER_MODERN_NOTICE } from '../notices.ts'
import { readEveryday } from './everyday.ts'
import { readAsset } from './source.ts'

type Fonts = Omit<WebFonts, 'spell'>

function extraFonts(name: string): Fonts {
  const { data, extra } = readEveryday(name)
  const plan = { sheets: [extra], ligatures: {}, blanks: undefined }
  const width = widthsOf(data, name === MATH_FACE)
  const source = { ...plan, width, outline: data.outline, notice: NEW_COMPUTER_MODERN_NOTICE }
  return {
    rules: (base) => toRules(plan, base),
    files: extra.files.map((file) => ({ name: file.name, read: () => encodeFile(source, extra, file) })),
  }
}

function scriptFonts(): Fonts {
  const read = (name: string): Buffer => readAsset('computer-modern', `web/${name}`)
  const plans = SCRIPT_FACES.map((name): Plan => JSON.parse(String(read(`${fileNameOf(name)}.json`))))
  const names = plans.flatMap(({ sheets }) => sheets.flatMap(({ files }) => files.map(({ name }) => name)))
  return {
    rules: (base) => plans.map((plan) => toRules(plan, base)).join(''),
    files: [...names, 'LICENSE-computer-modern.txt'].map((name) => ({ name, read: () => read(name) })),
  }
}

export function clientWebFonts(): Fonts {
  const all = [loadWebFonts(), scriptFonts(), ...newComputerModernNames().map(extraFonts)]
  return { rules: (base) => all.map(({ rules }) => rules(base)).join(''), files: all.flatMap(({ files }) => files) }
}
