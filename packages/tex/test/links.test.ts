import { expect, test } from 'vitest'
import { errorOf, math, typesetterWith } from './support.ts'

const { raw } = String
const trusting = typesetterWith({ trust: true })
const hrefOf = (address, typesetter) => typesetter.layout(`\\href{${address}}{x}`).glyphs[0].href

test.each(['#top', '/a/b?c=d%20e&f#g', '../~me/a_b.html', 'a/b:c'])(
  'the relative address %s is always linked',
  (address) => {
    expect(hrefOf(address, math)).toBe(address)
  },
)

test.each(['https://example.org/a', 'mailto:a@example.org', '//example.org', '/ /example.org'])(
  '%s needs trust',
  (address) => {
    expect([hrefOf(address, math), hrefOf(address, trusting)]).toEqual([undefined, address])
  },
)

test.each([
  'javascript:alert(1)',
  ' JaVa script:alert(1)',
  'data:text/html,x',
  'vbscript:x',
  'javascript&colon;x',
  'file:///etc',
])('%s is never linked', (address) => expect(hrefOf(address, trusting)).toBeUndefined())

test('an address is judged after its macros are expanded', () => {
  expect(hrefOf(raw`java\s:x`, typesetterWith({ trust: true, macros: { '\\s': 'script' } }))).toBeUndefined()
})

test('a trust function is asked as KaTeX asks it', () => {
  const asked = []
  const typesetter = typesetterWith({ trust: (link) => asked.push(link) === 1 })
  const { glyphs } = typesetter.layout(raw`\url{http://a}\href{https://b}{x}`)
  expect([glyphs[0].href, glyphs.at(-1).href]).toEqual(['http://a', undefined])
  expect(asked[0]).toEqual({ command: raw`\url`, url: 'http://a', protocol: 'http' })
})

test.each(['red;background:url(x)', 'red" onload="x', 'url(#a)', 'expression(1)', 'red</style>'])(
  '%s is no colour',
  (color) => {
    expect(errorOf(`\\color{${color}}x`).code).toBe('invalid-argument')
  },
)
