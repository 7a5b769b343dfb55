// What the text between two delimiters can show. No kind of evidence depends on the words of a language.

/** Names that formulas spell out, and differentials. */
const FUNCTION_NAME =
  /^(?:(?:arc)?(?:sin|cos|tan|cot|sec|csc)h?|log|ln|lg|exp|min|max|mod|div|xor|gcd|lcm|lim|det|dim|sqrt|d[xyzt])$/
const WORD = /^["'“‘«„¿¡([*_~]{0,3}(\p{L}[\p{L}\p{M}'’]+|(?:\p{L}\.){2,})["”»)\],.;:!?*_~]{0,4}$/u
/**
 * The scripts that put no spaces between words: Thai, Lao, Myanmar, Khmer, kana and Han, with their full stop. Hangul
 * has spaces, but joins its particles to whatever comes before.
 */
const UNSPACED =
  /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3002\u3040-\u30ff\u3400-\u9fff\uac00-\ud7a3\u{20000}-\u{323af}]/gu
const UNSPACED_MARK = /[，、；：（）]/
const ENDS_IN_OPERATOR = /(?:[-+=<>/^&|,;\\≤≥≠×−·]|\\[a-zA-Z]+|^\*)$/
const STARTS_WITH_OPERATOR = /^(?:[-+=<>/^&|\\≤≥≠×−·]|\*$)/

const hasUnspacedLetter = (text: string): boolean => text.search(UNSPACED) >= 0
const hasUnspacedSentence = (text: string): boolean => text.includes('。') || (text.match(UNSPACED)?.length ?? 0) >= 5

/** TeX drops the spaces between words, so authors take sentences out of formulas. These scripts have none to lose. */
export const withoutUnspaced = (body: string): string => body.replace(UNSPACED, '+').replace(/[，、；：（）]/g, '+')

/** A backslash and a letter. */
export const hasCommand = (body: string): boolean => /\\[a-zA-Z]/.test(body)

const SUPERSCRIPT = /(?<![[\s])\^ ?[\w{(+*'-]/
/** `x_1` and `dp_i`, but not the underscore of `MY_VAR` or `file_1`. */
const SUBSCRIPT = /_\{|(?:^|(?<![A-Za-z_])[A-Za-z]{1,2}|[)}\]'])_(?:\d|[A-Za-z](?![A-Za-z_]))/

export const hasScript = (body: string): boolean => SUPERSCRIPT.test(body) || SUBSCRIPT.test(body)

/** What only TeX writes. */
export const hasTex = (body: string): boolean => hasCommand(body) || hasScript(body)

/** A sum or relation with both its sides, or a one-letter function with its argument. Prose has `-`, `/` and `*` too. */
export const hasOperation = (body: string): boolean =>
  /[\w)}\]'|]\s{0,9}(?:[<>!:&]?=|[<>+^≤≥≠×−])[\s&]{0,9}-?[\w({[|]|(?<![\w.])[A-Za-z][([]\w/.test(body)

/** Anything that speaks for a formula. */
export const hasNotation = (body: string): boolean => hasTex(body) || hasOperation(body)

/** The body less its brace groups, where words are at home in TeX, and less its escaped characters. */
export function outsideGroups(body: string): string {
  let depth = 0
  let result = ''
  let from = 0
  for (const { 0: token, index } of body.matchAll(/\\[^a-zA-Z]|[{}]/g)) {
    if (depth === 0) result += `${body.slice(from, index)}\\`
    if (token === '{') depth++
    else if (token === '}' && depth > 0) depth--
    from = index + token.length
  }
  return depth === 0 ? result + body.slice(from) : result
}

/** An address, an end tag, a tag with an attribute, one that starts a block, or a comment. */
const MARKUP = /:\/\/|<\/[a-z][a-z\d]*>|<[a-z][a-z\d]* [a-z-]+=["']|<(?:li|t[dhr]|div)>|<!--/
/** The end of a link that began before the body. */
const LINK_END = /^[^[\]]*\]\([\w-]*[./#]/

/** What no formula crosses. */
export function hasMarkup(body: string): boolean {
  if (!/[:<\]]/.test(body)) return false
  const bare = outsideGroups(body)
  return MARKUP.test(bare) || LINK_END.test(bare)
}

/**
 * The stretches of the body whose pieces stand side by side, parted by spaces and by no operator or comma. A piece is
 * the word that it is, or `''`.
 */
function runs(bare: string): string[][] {
  const result: string[][] = []
  let joined = false
  for (const piece of bare.trim().split(/\s+/)) {
    const word = WORD.exec(piece)?.[1] ?? ''
    if (!joined || STARTS_WITH_OPERATOR.test(piece)) result.push([])
    result[result.length - 1].push(FUNCTION_NAME.test(word) ? '' : word)
    joined = !ENDS_IN_OPERATOR.test(piece.slice(-24))
  }
  return result
}

/** Whether `count` words follow each other, not all of them short enough to be products. */
function hasWordsInRow(bare: string, count: number): boolean {
  return runs(bare).some((run) =>
    run.some((_, index) => {
      const row = run.slice(index, index + count)
      return row.length === count && row.every(Boolean) && row.some((word) => word.length > 2)
    }),
  )
}

/** Letters in a row that stand beside something with only a space between, or text in a script without spaces. */
export function hasWord(body: string, letters = 2): boolean {
  const bare = outsideGroups(body)
  if (hasUnspacedLetter(bare) || UNSPACED_MARK.test(bare)) return true
  return /\s/.test(bare) && runs(bare).some((run) => run.length > 1 && run.some((word) => word.length >= letters))
}

/** The body is one word and nothing else. */
export const isWord = (body: string): boolean => Boolean(!/\s/.test(body.trim()) && runs(body)[0][0])

/** Two words in a row, or a letter of a script without spaces. */
export function hasPhrase(body: string): boolean {
  const bare = outsideGroups(body)
  return hasUnspacedLetter(bare) || (/\s/.test(bare) && hasWordsInRow(bare, 2))
}

/** Three words in a row, or five letters of a script without spaces, outside TeX's comments. */
export function hasSentence(body: string): boolean {
  const bare = outsideGroups(body.replace(/(?<![\\\d])%.*/g, ''))
  return hasUnspacedSentence(bare) || (/\s/.test(bare) && hasWordsInRow(bare, 3))
}
