// When `$…$` is prose. A dollar is also a currency sign, and a part of names in shells, PHP, R and others.
import {
  hasCommand,
  hasMarkup,
  hasNotation,
  hasOperation,
  hasPhrase,
  hasScript,
  hasSentence,
  hasTex,
  hasWord,
  isWord,
  withoutUnspaced,
} from '../evidence.ts'
import type { Candidate, Rules } from './rule.ts'

export interface DollarCandidate extends Candidate {
  /** Whether the second dollar is the first of a formula about which there is no doubt. */
  readonly opensFormula: () => boolean
  /** Whether the first dollar was the second of two prices. */
  readonly afterPrice: boolean
}

const AMOUNT = /^(\s?)[-+]?\.?\d+(?:[.,']\d+)*(?:[kKMB]|bn)?(?![A-Za-z\d])/
/** With the word for its magnitude, if it has one, and the space before the sign. */
const AMOUNT_AT_END = /(?<![\w.,'])\d+(?:[.,']\d+)*(\s?\p{L}{1,12}\.?)?(\s?)$/u
/** The letters of `US$` and `R$`. */
const COUNTRY = /(?<![A-Za-z\d\\])[A-Z]{1,3}$/
const VARIABLE = /^(?:[A-Za-z_]\w*|\{[\w.:#-]+\}|\{\{ ?\w[\w. ]*|\([A-Za-z_]\w[\w. -]*\))/

const tail = (body: string): string => body.slice(-24)
const spaceAtStart = (body: string): boolean => /^\s/.test(body)
/** Opening punctuation after a space belongs to what follows, as in `$5 ($x$ each)`. A lone star is an operator. */
const spaceAtEnd = (body: string): boolean =>
  /(?:^|[^\\])\s[(["'“‘«*_~]{0,3}$/.test(tail(body)) && !/\S\s\*$/.test(tail(body))

/** `$HOME and \(x\) and $PATH`, but not `$a \text{ if \(b\)}$` or the doubled `$\(x\)$`. */
function holdsParenthesisMath({ body }: Candidate): boolean {
  const at = body.indexOf('\\(')
  if (at < 0 || !body.includes('\\)', at)) return false
  const text = body.slice(0, at)
  return (
    /\S/.test(text) && /[\s\u00a0-\uffff]$/.test(text.slice(-1)) && text.split('{').length === text.split('}').length
  )
}

/** `$5 or $10`, `$ 5, $ 10`, `R$10 ou R$ 20` */
function signsBeforeAmounts({ body, before, after }: Candidate): boolean {
  const amount = AMOUNT.exec(body)
  if (/^\.?\d/.test(after)) {
    if (/^\d/.test(body) && /[-–~/,;]$/.test(tail(body))) return true
    return amount !== null && (!hasOperation(body) || hasWord(body))
  }
  if (!amount || !/^\s\d/.test(after)) return false
  const country = COUNTRY.exec(tail(body))?.[0]
  if (country !== undefined && country === COUNTRY.exec(before)?.[0]) return true
  return amount[1] !== '' && /[^\d\s]\s*$/.test(tail(body)) && !hasOperation(body)
}

/** `5$ or 10$`, `5 $ à 10 $`, `100$，现价80$` */
function signsAfterAmounts({ body, before }: Candidate): boolean {
  if (/^[A-Za-z\d{]/.test(body) || !/\d/.test(before)) return false
  const [first, second] = [AMOUNT_AT_END.exec(before), AMOUNT_AT_END.exec(tail(body))]
  if (!first || !second || /[\r\n]/.test(first[2])) return false
  const magnitudes = [first, second].map((amount) => amount[1]?.trim().replace(/^[kKM]$/, '') ?? '')
  if (magnitudes[0] !== magnitudes[1]) return false
  const between = body.slice(0, body.length - second[0].length)
  if (between.trim() === '') return first[2] === '' && spaceAtStart(body)
  if (hasWord(body)) return true
  // Not `1 $ -1 $` or `1 $ x + 1 $`.
  return first[2] === second[2] && !/^\s[-+]$|\w\s*[-+=<>*/]\s*$/.test(tail(between)) && !hasOperation(between)
}

/** `$5 or 6$`, `$5 (US$)`, `$5, and so on until a $` */
function amountAndSign({ body }: Candidate): boolean {
  if (!AMOUNT.test(body) || spaceAtStart(body) || hasOperation(body)) return false
  const spaced = withoutUnspaced(body)
  if (hasSentence(spaced) || body.includes('。') || /\s\([A-Z]{2,3}$/.test(tail(body))) return true
  return /\s\d[\d.,]*$|\p{L}{2}\s[A-Z]{2,3}$/u.test(tail(spaced)) && hasWord(spaced)
}

/** `$5 or $10, and 20$` */
const thirdPrice = ({ body, afterPrice }: DollarCandidate): boolean =>
  afterPrice && AMOUNT.test(body) && /\S[\s，；]+\S/.test(body) && /\p{L}/u.test(body) && !hasOperation(body)

const price = (candidate: DollarCandidate): boolean =>
  /\d/.test(candidate.body) &&
  !hasTex(candidate.body) &&
  (signsBeforeAmounts(candidate) || signsAfterAmounts(candidate) || amountAndSign(candidate) || thirdPrice(candidate))

/** `$HOME/$USER`, `${a}${b}`, `$FOO$BAR`: a variable that runs into the next one. */
function variable({ body, after }: Candidate): boolean {
  const [first, second] = [VARIABLE.exec(body)?.[0], VARIABLE.exec(after)?.[0]]
  if (first === undefined || second === undefined || body.includes('^')) return false
  const capitals = /^[A-Z]{3}[A-Z\d_]*$/.test(first) && /^[A-Z]{2}/.test(second)
  const joiner = body.slice(first.length)
  if (capitals) return !hasOperation(body) && (!hasCommand(joiner) || /^[^\s{}]*[;:\\/]$/.test(joiner))
  if (hasCommand(body) || hasScript(first.replace(/^\{.*/, ''))) return false
  if (/^[{(]/.test(first) && first[0] === second[0]) return !hasScript(joiner)
  // One letter is a variable only beside another: `$x,$and` is math.
  if (first.length === 1 && second.length > 1) return false
  return !hasScript(joiner) && /(?:[/:,;.=_"([{*+]|->|\w\w['-])$/.test(tail(body))
}

/** `df$x, df$y`, `fit$model$x`: both dollars stand inside names. */
function field({ body, before, after }: Candidate): boolean {
  const inside = /[\w)\]]$/.test(before) && /[\w)\]]$/.test(tail(body))
  if (!inside || hasCommand(body) || !/^\p{L}/u.test(body) || !/^\p{L}/u.test(after)) return false
  const owner = /[A-Za-z][\w.]*$/
  const [first, second] = [owner.exec(before)?.[0], owner.exec(tail(body))?.[0]]
  if (first !== undefined && first === second && body !== second) return true
  if (hasScript(body) || !/^[A-Za-z]/.test(body)) return false
  if (!/^[A-Za-z]/.test(after)) return !hasOperation(body) && hasWord(withoutUnspaced(body))
  return (
    (/\s/.test(body) && !hasOperation(body)) ||
    /(?<![A-Za-z])[A-Za-z][a-z]/.test(body.replace(/\b(?:log|sin|cos|max|min)\b/g, ''))
  )
}

/** `US$ or CA$`, `$? and $!`: the first dollar ends a word, or has punctuation after it. */
function trailingSign({ body, before }: Candidate): boolean {
  if (hasNotation(body)) return false
  if (/^(?:[,;:!?)]+|\.)\s/.test(body) || /^[@#][,.]?\s/.test(body)) return true
  return /[A-Za-z]$/.test(before) && spaceAtStart(body) && !spaceAtEnd(body) && /\S\s+\S/.test(body) && hasWord(body)
}

/** Whether the first dollar could be a sign, and the body ends as text does before a formula. */
function isSignAndText({ body, before }: Candidate): boolean {
  const isSign = /[A-Za-z]$|\d\s?$/.test(before) || /^(?:\d|[A-Z][A-Z_]{2}|\{\w+\})/.test(body)
  return isSign && !hasNotation(body) && (hasPhrase(body.slice(-2)) || /\s\p{L}+\s$/u.test(tail(body)))
}

/** `$5 for $x$`, `$HOME和$PATH`: the second dollar starts something, rather than ends this. */
function nextOpener(candidate: DollarCandidate): boolean {
  const { body, after, opensFormula } = candidate
  if (isSignAndText(candidate) && opensFormula()) return true
  if (!spaceAtEnd(body)) return /^(?:[A-Za-z\d\\]|\{\w)/.test(after) && !hasNotation(body) && hasWord(body)
  if (!/^(?:[\w\\{(]|\.[A-Za-z])/.test(after)) return false
  const padded = spaceAtStart(body)
  if (padded && !hasWord(body) && !isWord(body)) return false
  if (opensFormula() || hasWord(body)) return true
  if (AMOUNT.test(body) && /\s\p{L}{2,}\s$/u.test(tail(body)) && /^\d/.test(after)) return true
  if (padded || hasTex(body)) return false
  if (hasOperation(body) && !/[-+=<>*/,;]\s+$/.test(tail(body))) return false
  // `$n $is` and `$p < $0.05`, but not `$a $b`.
  return !(/^[A-Za-z] $/.test(body) ? /^[A-Za-z]{2}/.test(after) : /^[A-Za-z] ?[=<>] $/.test(body) && /^\d/.test(after))
}

/** Two lines that each start with a dollar, a space and the name of a program. */
const prompt = ({ body, before, after }: Candidate): boolean =>
  /(?:^|[\r\n])[ \t>]*$/.test(before) &&
  /^ [a-z.][\w./-]/.test(body) &&
  /[\r\n][ \t>]*$/.test(tail(body)) &&
  /^ [a-z.]/.test(after) &&
  !hasTex(body)

/** The less tightly the dollars hold the body, the fewer words make it prose. */
function words({ body }: Candidate): boolean {
  if (!/\s/.test(body)) return false
  const [left, right] = [spaceAtStart(body), spaceAtEnd(body)]
  if (left !== right) return hasNotation(body) ? hasSentence(body) : hasWord(body, 3) || hasPhrase(body)
  if (hasNotation(body)) return false
  // `$ x 和 y $` has a letter or digit at each end.
  if (left) return /^\s[A-Za-z\d]\s.*\s[A-Za-z\d]\s$/.test(body) ? hasSentence(body) : hasPhrase(body)
  return body.split(/\s+/).length > 3 && hasSentence(withoutUnspaced(body))
}

export const DOLLAR_RULES: Rules<DollarCandidate> = {
  Markup: ({ body }) => hasMarkup(body),
  'Math inside': holdsParenthesisMath,
  Price: price,
  Variable: variable,
  Field: field,
  'Trailing sign': trailingSign,
  'Next opener': nextOpener,
  Prompt: prompt,
  Words: words,
}

/** When `$$…$$` in running text is prose: it is also a range of prices, and the shell's process id. */
export const DOUBLE_DOLLAR_RULES: Rules = {
  Markup: ({ body }) => hasMarkup(body),
  Rating: ({ body, after }) =>
    !/[^\s,/–-]/.test(body) || (/^[\s),;]/.test(body) && !hasNotation(body) && (hasPhrase(body) || after[0] === '$')),
}
