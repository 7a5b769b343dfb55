// `$`, `\(` and `\[` also stand for money, shell variables and escaped brackets. These rules tell the two apart.

const FUNCTION_NAME =
  /^(?:arc)?(?:sin|cos|tan|cot|sec|csc)h?$|^(?:log|ln|lg|exp|min|max|mod|gcd|lcm|lim|det|dim|d[a-z])$/
const SMALL_WORD = /^(?:and|or|to|for|the|of|in|is|are|was|per|but|vs|from|with|then|than|each)$/
const WORD = /^["'“‘(*_]{0,3}(\p{L}[\p{L}'’]+)["”),.;:!?*_]{0,4}$/u
const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}，。、]/u

export function hasCommand(body: string): boolean {
  return /\\[a-zA-Z]/.test(body)
}

/** Whether the body has something that only TeX writes: a command, a script or an equals sign. */
export function hasTexSign(body: string): boolean {
  return /\\[a-zA-Z\\]|[^\s\\] ?[\^=]|[\w})]_[{\w]/.test(body)
}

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

/** For each space-separated piece of the body, the word that it is, or `''`. */
function words(body: string): string[] {
  return outsideGroups(body)
    .split(/\s+/)
    .map((piece) => WORD.exec(piece)?.[1] ?? '')
    .map((word) => (FUNCTION_NAME.test(word) ? '' : word))
}

/** Whether the body reads as part of a sentence. */
export function hasWords(body: string): boolean {
  if (!hasTexSign(body) && UNSPACED_SCRIPT.test(body)) return true
  if (!/\s/.test(body)) return false
  return words(body).some(
    (word, index, all) => SMALL_WORD.test(word) || (word.length > 2 && Boolean(all[index - 1] || all[index + 1])),
  )
}

/** Whether the body holds a whole clause: stronger evidence than `hasWords`, enough to outweigh TeX commands. */
export function hasSentence(body: string): boolean {
  return words(body.replace(/(?<![\\\d])%.*/g, '')).some(
    (word, index, all) => word.length > 2 && Boolean(all[index - 1] && all[index + 1]),
  )
}

/** Whether `$body$` is math, given the character before it and the two after it. */
export function isDollarMath(body: string, before: string, after: string): boolean {
  if (!/\S/.test(body) || /:\/\/|<\/[a-z]+>/.test(body)) return false
  const command = hasCommand(body)
  const amount = /^ ?[-+]?\.?\d/.test(body) && !hasTexSign(body)
  const openSpace = /^\s/.test(body)
  // `$5 ($x$ each)`: opening punctuation after a space belongs to what follows.
  const closeSpace = /(?:^|[^\\])\s[(["'“‘*_~]{0,3}$/.test(body.slice(-6)) && !/\S\s\*$/.test(body.slice(-3))
  if (amount && (hasWords(body) || (closeSpace && words(body).some((word) => word.length > 2)))) return false

  if (!openSpace && !closeSpace) {
    if (command) return true
    if (!hasTexSign(body) && words(body).filter(Boolean).length > 3) return false
    // `10$, 20$`
    if (/\d/.test(before) && /^[,./)–-]/.test(body) && /\d$/.test(body)) return false
    // `$5-$10`, but `H$_2$0`
    if (/^\d/.test(after)) return !amount && !hasWords(body) && !/.[,/:;(–-]$/.test(body.slice(-2))
    return !(/^[A-Za-z_{(]/.test(after) && isVariable(body, after))
  }

  // `$5 and $x$`: the second dollar opens something rather than closing this.
  if (closeSpace && /^[^\s.,;:!?)\]*_|<]/.test(after) && !openSpace) return command && !hasWords(body)
  if (command) return !hasSentence(body) || (openSpace && closeSpace)
  if (openSpace && closeSpace && hasTexSign(body) && !hasSentence(body)) return true
  if (hasWords(body) || /^\d/.test(after)) return false
  // `5 $, 10 $` and `$ 5, $ 10`
  if (/^[,.;:)]\s/.test(body) || (amount && /^ \d/.test(after)) || (/\d/.test(before) && /\d\s?$/.test(body.slice(-2))))
    return false
  // Two shell prompts.
  return hasTexSign(body) || !/^[ \t].*[\r\n]/.test(body)
}

/** `$HOME/$USER`, `${a}${b}`, `$FOO$BAR`: a variable that runs into the next one. */
function isVariable(body: string, after: string): boolean {
  if (/^[{(]/.test(after) && /^(?:\{[\w.]+\}|\(\w+\))/.test(body) && body[0] === after[0]) return true
  if (/^[A-Z]{3}[A-Z_]*$/.test(body) && /^[A-Z]{2}/.test(after)) return true
  return /^(?:[A-Za-z_]{2}|\{\w+\})/.test(body) && /[/:,;.=_"'>(-]$/.test(body.slice(-1)) && !body.includes('^')
}

/** Whether `\(body\)` is math rather than an aside in escaped parentheses. */
export function isParenthesisMath(body: string, before: string): boolean {
  if (!/\S/.test(body)) return false
  if (hasCommand(body)) return true
  if (hasWords(body) || body.includes('://')) return false
  // `file\(s\)`, `\(optional\)`
  return !(/[a-z]/.test(before) && /^e?s$/.test(body)) && !/^[A-Za-z][a-z]{4,}$/.test(body)
}

/** Whether `\[body\]` is math rather than a citation, a check box or an index in escaped brackets. */
export function isBracketMath(body: string, before: string, after: string, alone: boolean): boolean {
  if (!/\S/.test(body)) return false
  if (hasCommand(body) || (/^[ \t]*[\r\n]/.test(body) && !hasSentence(body))) return true
  if (/^[\d\s,;–-]+$/.test(body) || /^[!^@]/.test(body) || body.includes('://') || hasWords(body)) return false
  if (/\w/.test(before) || after === '(') return false
  if (hasTexSign(body) || /[\w)] ?[+<>≤≥≠×−] ?[\w(]|\b[A-Za-z]\(\w/.test(body)) return true
  return (alone || /^\s.*\s$/s.test(body)) && !/\p{L}{3}|^\s*(?:\.{3}|…)\s*$/u.test(body)
}
