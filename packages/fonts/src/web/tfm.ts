import { BASE_SIZE } from '@noad/core'
import type { PackedOutline } from '../outline.ts'
import type { Encoding } from '../tfm/encoding.ts'
import { type Metrics, scaleFixWord } from '../tfm/metrics.ts'
import { lettersOf } from '../tfm/outlines.ts'
import { type Meaning, meaningOf } from './characters.ts'
import { SheetDealer, toUnits } from './sheets.ts'
import type { WebSource } from './source.ts'

// What the slots of TeX's and the AMS's math fonts hold. A space stands for a piece of a sign, or for nothing.
const CAPITALS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'
const MATH_ITALIC = `ΓΔΘΛΞΠΣΥΦΨΩαβγδϵζηθικλμνξπρστυϕχψωεϑϖϱςφ↼↽⇀⇁  ▷◁0123456789.,</>⋆∂${CAPITALS}♭♮♯⌣⌢ℓ${CAPITALS.toLowerCase()}ıȷ℘→⁀`
const SYMBOLS = `−⋅×∗÷⋄±∓⊕⊖⊗⊘⊙◯∘∙≍≡⊆⊇≤≥⪯⪰∼≈⊂⊃≪≫≺≻←→↑↓↔↗↘≃⇐⇒⇑⇓⇔↖↙∝′∞∈∋△▽/ ∀∃¬∅ℜℑ⊤⊥ℵ${CAPITALS}∪∩⊎∧∨⊢⊣⌊⌋⌈⌉{}⟨⟩∣∥↕⇕∖≀√⨿∇∫⊔⊓⊑⊒§†‡¶♣♢♡♠`
const EXTENSION =
  '()[]⌊⌋⌈⌉{}⟨⟩  /\\()()[]⌊⌋⌈⌉{}⟨⟩/\\()[]⌊⌋⌈⌉{}⟨⟩/\\/\\                    ⟨⟩⨆⨆∮∮⨀⨀⨁⨁⨂⨂∑∏∫⋃⋂⨄⋀⋁∑∏∫⋃⋂⨄⋀⋁∐∐ˆˆˆ˜˜˜[]⌊⌋⌈⌉{}√√√√'
const AMS_A =
  '⊡⊞⊠□■⬝◊⧫↻↺⇌⇋⊟⊩⊪⊨↠↞⇇⇉⇈⇊↾⇂↿⇃↣↢⇆⇄↰↱⇝↭↫↬≗≿≳⪆⊸∴∵≑≜≾≲⪅⪕⪖⋞⋟≼≦⩽≶‵ ≓≒≽≧⩾≷' +
  '⊏⊐⊳⊲⊵⊴★≬▾▶◀  ▵▴▿≖⋚⋛⪋⪌¥⇛⇚✓⊻⊼⩞∠∡∢∝⌣⌢⋐⋑⋓⋒⋏⋎⋋⋌⫅⫆≏≎⋘⋙⌜⌝®Ⓢ⋔∔∽⋍⌞⌟✠∁⊺⊚⊛⊝'
const AMS_B =
  '≨≩≰≱≮≯⊀⊁≨≩≰≱⪇⪈⋠⋡⋨⋩⋦⋧≰≱⪵⪶⪹⪺⪉⪊≁≇╱╲⊊⊋⊈⊉⫋⫌⫋⫌⊊⊋⊈⊉∦∤∤∦⊬⊮⊭⊯⋭⋬⋪⋫↚↛⇍⇏⇎↮⋇∅' +
  '∄ABℂDEFGℍIJKLMℕOℙℚℝSTUVWXYℤˆˆ˜˜ Ⅎ⅁    ℧ð≂ℶℷℸ⋖⋗⋉⋊∣∥∖∼≈≊⪸⪷↶↷ϝϰkℏℏ϶'

const MATH_SCHEMES: Record<string, string | undefined> = {
  'tex math italic': MATH_ITALIC,
  'tex math symbols': SYMBOLS,
  'tex math extension': EXTENSION,
}

/** Almost every other encoding has the letters and digits where ASCII has them. */
const asAscii = (slot: number): string => (/[\da-z]/i.test(String.fromCharCode(slot)) ? String.fromCharCode(slot) : ' ')

/** A ligature is copied as its letters. */
function meaningOfText(text: string): Meaning | undefined {
  const letters = Array.from(lettersOf(text), (letter) => meaningOf(letter.codePointAt(0) as number, false))
  if (letters.length < 2) return letters[0]
  if (letters.every((letter) => letter !== undefined))
    return { text: letters.map((letter) => letter.text).join(''), group: 'ligatures' }
}

export function tfmSource(
  name: string,
  metrics: Metrics,
  encoding: Encoding | undefined,
  outline: (slot: number) => PackedOutline,
  notice: string,
): WebSource {
  const { codingScheme, designSize } = metrics
  // The AMS's fonts claim the encoding of Knuth's symbols.
  const ams = name.startsWith('msam') ? AMS_A : name.startsWith('msbm') ? AMS_B : undefined
  const characters = ams ?? MATH_SCHEMES[codingScheme.toLowerCase()] ?? encoding?.texts
  const dealer = new SheetDealer(Math.round((designSize / BASE_SIZE) * 1000))
  for (let slot = 0; slot < 256; slot++) {
    const character = characters === undefined ? asAscii(slot) : (characters[slot] ?? ' ')
    const meaning = metrics.character(slot) && meaningOfText(character)
    if (meaning) dealer.add(slot, meaning)
  }
  const { sheets, ligatures, blanks } = dealer
  const width = (slot: number): number =>
    toUnits(scaleFixWord(metrics.character(slot)?.width ?? 0, BASE_SIZE), BASE_SIZE)
  return { sheets, ligatures, blanks, width, outline, notice }
}
