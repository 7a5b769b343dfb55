// When `\(…\)` and `\[…\]` are prose. In markdown they are also parentheses and brackets that were escaped.
import {
  hasCommand,
  hasMarkup,
  hasNotation,
  hasPhrase,
  hasScript,
  hasSentence,
  hasTex,
  hasWord,
  outsideGroups,
} from '../evidence.ts'
import type { Candidate, Rules } from './rule.ts'

interface Parentheses extends Candidate {
  /** Whether the same delimiters hold TeX somewhere on the page. */
  readonly isHabit: () => boolean
}

interface Brackets extends Candidate {
  /** Whether nothing else is on its lines. */
  readonly alone: boolean
}

const holdsDollarMath = (body: string): boolean => /\$[^$]+\$/.test(outsideGroups(body))

const isPadded = (body: string): boolean => /^\s/.test(body) && /\s$/.test(body.slice(-1))

function aside({ body, isHabit }: Parentheses): boolean {
  if (hasTex(body)) return false
  if (hasNotation(body)) return hasSentence(body) && !isPadded(body) && !isHabit()
  return hasPhrase(body) || ((hasWord(body, 3) || /^[A-Za-z][a-z]{4,}$/.test(body)) && !isHabit())
}

export const PARENTHESIS_RULES: Rules<Parentheses> = {
  Markup: ({ body }) => hasMarkup(body),
  'Math inside': ({ body }) => holdsDollarMath(body),
  Attached: ({ body, before, isHabit }) =>
    /[A-Za-z]$/.test(before) && !hasTex(body) && !isPadded(body) && (/^e?s$/.test(body) || !isHabit()),
  Aside: aside,
}

const isFenced = (body: string): boolean => /^[ \t]*[\r\n]/.test(body)

function bracketedAside({ body, alone }: Brackets): boolean {
  if (hasCommand(body) || isFenced(body) || (hasNotation(body) && (alone || isPadded(body)))) return false
  return hasScript(body) ? hasSentence(body) : hasPhrase(body)
}

/** Brackets are escaped far more often than parentheses, so in a line of text they need evidence for math. */
function citation({ body, alone }: Brackets): boolean {
  if (hasCommand(body) || isFenced(body)) return false
  if (/^[!^@]/.test(body) || !/[\p{L}\p{N}]/u.test(body)) return true
  if (hasNotation(body) || (alone && isPadded(body))) return false
  if (/\p{L}{3}/u.test(body)) return true
  return !isPadded(body) && (!alone || /^[\d\s,;–-]+$/.test(body))
}

export const BRACKET_RULES: Rules<Brackets> = {
  Markup: ({ body }) => hasMarkup(body),
  // Alone and with nothing else inside, they are doubled delimiters.
  'Math inside': ({ body, alone }) => holdsDollarMath(body) && !(alone && /^\s*\$.*\$\s*$/s.test(body)),
  Attached: ({ body, before, after }) =>
    !hasCommand(body) && !isPadded(body) && (/\w$/.test(before) || after[0] === '('),
  Aside: bracketedAside,
  Citation: citation,
}
