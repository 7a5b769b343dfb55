// The characters that a browser's bundle has without an import. Each costs some bytes in every face that lists it.
import { MATH_FACE, ROMAN_FACE } from '../../src/faces.ts'

const ASCII = ' -~\u00a0'
/** What TeX's ligatures and LaTeX's usual text commands give. */
const TYPOGRAPHY = '–—‘’“”„«»¡¿…°·×−'
const GREEK = 'Α-Ωα-ω'

const ACCENTS = '\u0300-\u0304\u0306-\u0308\u030a-\u030c\u20d7'

const MATH = [
  ASCII,
  '¡-¿×÷ðıȷ',
  `${GREEK}ϑϕϖϜϝϰϱϴϵ϶`,
  // Accents.
  '\u0300-\u030c\u0323\u0330\u0332\u0338\u034d\u20d0\u20d1\u20d6\u20d7\u20db-\u20dd\u20e1\u20ee\u20ef',
  // Punctuation, letters as signs, arrows and operators.
  '‐-‷⁄⁗ℂ-ℸ⅁←-↞↠↢-↤↦↩-↮↰↱↶↷↺-⇄⇆-⇕⇚⇛⇝⇠⇢∀-≢≤-⋱',
  '⌀⌈-⌋⌐⌜-⌟⌢⌣⎛-⎷⏐⏜-⏡ⓈⒸ╱╲■□▲-▿◀◁◂◃◆◇◊○●◯★☐♠-♣♭-♯✓✠⟂⟦-⟯⟵-⟼⦃⦄⦵⧫⧵⨀-⨆⨌⨝⨿⩞⩴⩽⩾⪅-⪌⪕⪖⪯⪰⪵-⪺⫅⫆⫋⫌⬝',
  // Alphabets: bold, italic, bold italic, script, bold script, fraktur, double-struck and sans-serif italic; Greek; digits.
  '𝐀-𝕫𝘈-𝘻𝚤𝚥𝚨-𝝕𝟎-𝟡',
].join('')

/** Math alphabets such as `\mathbf` take their Greek capitals and their accents from a text face. */
const OTHER_TEXT = `${ASCII}${TYPOGRAPHY}ıȷΓΔΘΛΞΠΣΥΦΨΩ${ACCENTS}`
const ROMAN = `${OTHER_TEXT}¡-ÿČčŁłőŒœřŠšŽžˆˇ˘-˝‖†‡•‰€™␣${GREEK}`

export function everydayTest(face: string): (code: number) => boolean {
  const list = face === MATH_FACE ? MATH : face === ROMAN_FACE ? ROMAN : OTHER_TEXT
  const pattern = new RegExp(`[${list}]`, 'u')
  return (code) => pattern.test(String.fromCodePoint(code))
}
