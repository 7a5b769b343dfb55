// Links, with the \url of the package url, which hyperref loads.

import { hbox } from '@noad/core'
import { ROMAN } from '../../../tex/fonts/profile.ts'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { type Attributes, categoryKey } from '../../../tex/kernel/state.ts'
import { Category, showToken, type Token, textTokens } from '../../../tex/kernel/tokens.ts'
import { stringArgument } from '../../../tex/lists/arguments.ts'
import { repaint } from '../../../tex/lists/characters.ts'
import { runArgument } from '../../../tex/lists/math.ts'
import { tokenItems } from '../../../tex/lists/text.ts'
import { reference } from '../../format/references.ts'
import type { Package } from '../../package.ts'

const SAFE_PROTOCOLS = new Set(['http', 'https', 'mailto', 'tel'])

/** An address, in which `%` starts no comment and `~` is no space. */
function scanAddress(p: Parser, owner: Token): string {
  p.state.beginGroup()
  for (const sign of '%~') p.state.assign(categoryKey(sign.charCodeAt(0)), Category.other, false)
  p.state.define('~', { type: 'character', token: textTokens('~')[0] }, false)
  const address = stringArgument(p, owner)
  p.state.endGroup()
  return address
}

/** Why an address may not be linked to, if it may not. */
function objection(p: Parser, owner: Token, url: string): string | undefined {
  // Browsers ignore spaces and control characters here, and read a backslash as a slash.
  const read = url.replace(/[\s\p{Cc}]/gu, '').replaceAll('\\', '/')
  const scheme = /^([^/?#]*?)(?::|&(?:#|colon))/i.exec(read)?.[1].toLowerCase()
  if (scheme === undefined && !read.startsWith('//')) return undefined
  if (scheme !== undefined && !SAFE_PROTOCOLS.has(scheme))
    return `only ${[...SAFE_PROTOCOLS].join(', ')} and relative addresses are allowed`
  const { trust } = p.setup
  const isTrusted =
    typeof trust === 'function' ? trust({ command: showToken(owner), url, protocol: scheme ?? 'https' }) : trust
  return isTrusted ? undefined : 'outside addresses need the trust option'
}

/** The attributes of a link. A refused one is reported, and its text is set without it. */
function linkTo(p: Parser, owner: Token, url: string): Partial<Attributes> {
  p.ledger.repeatsMaterial = true
  const reason = objection(p, owner, url)
  if (reason === undefined) return { paint: repaint(p.paint, { href: url }) }
  const offset = p.offsetOf(owner)
  p.warnings.push({ code: 'refused-link', message: `"${url.slice(0, 200)}" is not linked: ${reason}`, offset })
  return {}
}

const links: CommandSet = {
  commands: {
    autoref: reference('Equation\u00a0'),
    href: (p, t) => runArgument(p, t, linkTo(p, t, scanAddress(p, t))),
    url: (p, t) => {
      const url = scanAddress(p, t)
      const changes: Partial<Attributes> = {
        ...linkTo(p, t, url),
        textStyle: { ...ROMAN, family: 'mono' },
        font: undefined,
      }
      p.appendBox(hbox(tokenItems(p, textTokens(url), changes)))
    },
  },
}

export const hyperref: Package = { name: 'hyperref', knownAs: ['hyperref', 'url'], sets: () => [links] }
