import remarkDirective from 'remark-directive'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'
import remarkNoadSyntax from '../src/syntax.ts'
import { markdown, mdx, outline, read, reader } from './helpers.ts'

/** Backslashes as they stand; ⏎ is a line ending and ´ a backtick. */
const t = (strings: TemplateStringsArray) => strings.raw[0].replaceAll('⏎', '\n').replaceAll('´', '`')

const MATH = [
  [t`$$x^2$$`, t`B«x^2»`],
  [t`$$ x^2 $$  `, t`B«x^2»`],
  [t`$$⏎x⏎$$`, t`B«x»`],
  [t`$$\begin{aligned}⏎a&=b⏎\end{aligned}$$⏎⏎After.`, t`B«\begin{aligned}⏎a&=b⏎\end{aligned}»p(After.)`],
  [t`Before⏎$$x$$⏎after`, t`p(Before)B«x»p(after)`],
  [t`$$a⏎- b⏎=⏎1. c$$ where *c*⏎is small`, t`B«a⏎- b⏎=⏎1. c»p(where emphasis(c)⏎is small)`],
  [t`$$⏎a⏎⏎b⏎⏎$$⏎where⏎$$⏎c⏎$$`, t`B«a⏎⏎b⏎»p(where)B«c»`],
  [t`$$x,$$ with $y$`, t`p(D«x,» with I«y»)`],
  [t`(**$$a⏎b$$**)`, t`p((strong(D«a⏎b»)))`],
  [t`so $$⏎a⏎$$⏎⏎Text⏎⏎$$⏎b⏎$$`, t`p(so D«a»)p(Text)B«b»`],
  [
    t`One⏎*two $$a^2⏎- b⏎⏎`.trimEnd() + t`⏎> c$$ three*⏎four⏎- item`,
    t`p(One⏎emphasis(two D«a^2⏎- b⏎> c» three)⏎four)list(listItem(p(item)))`,
  ],
  [t`so $$⏎a⏎⏎{b}⏎$$ and $$c^2⏎+ d$$.`, t`p(so D«a⏎⏎{b}» and D«c^2⏎+ d».)`],
  [t`so $a^2⏎+ b$.`, t`p(so I«a^2⏎+ b».)`],
  [t`so $f =⏎\begin{cases}1\end{cases}⏎$ holds`, t`p(so I«f =⏎\begin{cases}1\end{cases}⏎» holds)`],
  [t`$$$⏎a $$ b⏎$$$`, t`B«a $$ b»`],
  [t`$$a\ $$`, t`B«a\ »`],
  [t`$2x$, $ x $, $y $, $ z$`, t`p(I«2x», I«x», I«y », I« z»)`],
  [t`$\$5+x$ and $a\text{ if $b$ holds}$`, t`p(I«\$5+x» and I«a\text{ if $b$ holds}»)`],
  [t`$s + \$$.`, t`p(I«s + \$».)`],
  [t`$ p = P(A and B) $`, t`p(I«p = P(A and B)»)`],
  [t`$$⏎a⏎⏎% and now the rest⏎b⏎$$`, t`B«a⏎⏎% and now the rest⏎b»`],
  [t`$a$$b$`, t`p(I«a»I«b»)`],
  [t`the $i$th, 2$\times$3, H$_2$0, $k-$means, $0$s`, t`p(the I«i»th, 2I«\times»3, HI«_2»0, I«k-»means, I«0»s)`],
  [t`$\frac{a$ and $b^{2}$`, t`p(I«\frac{a» and I«b^{2}»)`],
  [t`$ O(n log n) $, $ a * b $, $ 5 $`, t`p(I«O(n log n)», I«a * b», I«5»)`],
  [t`$5 for $x$, $6 ($y$ each)`, t`p($5 for I«x», $6 (I«y» each))`],
  ['价格是$5，其中$x$是', 'p(价格是$5，其中I«x»是)'],
  [t`\(x\), \(f(x)\), \[x^2\], $´x´$, $´´a´b´´$`, t`p(I«x», I«f(x)», D«x^2», I«x», I«a´b»)`],
  [t`\[x^2\]`, t`B«x^2»`],
  [t`\[x\]`, t`B«x»`],
  [t`\[⏎a \\[2pt]⏎- b⏎\]`, t`B«a \\[2pt]⏎- b»`],
  [t`Text⏎\begin{align}⏎a&=b\\⏎- c⏎\end{align}⏎more`, t`p(Text)B«\begin{align}⏎a&=b\\⏎- c⏎\end{align}»p(more)`],
  [
    t`\begin{matrix}\begin{matrix}a\end{matrix}\end{matrix}`,
    t`B«\begin{matrix}\begin{matrix}a\end{matrix}\end{matrix}»`,
  ],
  [t`so \begin{equation*}a_1*b_1*c\end{equation*}.`, t`p(so D«\begin{equation*}a_1*b_1*c\end{equation*}».)`],
  [t`see \eqref{_a_}, \ref{eq:b_c}`, t`p(see R«\eqref{_a_}», R«\ref{eq:b_c}»)`],
  [t`- a $x$⏎⏎  $$b⏎  c$$⏎- d`, t`list(listItem(p(a I«x»)B«b⏎c»)listItem(p(d)))`],
  [t`1. a⏎$$x$$⏎2. b`, t`list(listItem(p(a⏎D«x»))listItem(p(b)))`],
  [t`1. a⏎   $$⏎x = y⏎   $$⏎2. b`, t`list(listItem(p(a)B«x = y»)listItem(p(b)))`],
  [t`> $$a⏎> - b⏎>⏎> c$$⏎> d`, t`blockquote(B«a⏎- b⏎⏎c»p(d))`],
  [t`> so $$a⏎> b⏎> $$⏎>⏎> d`, t`blockquote(p(so D«a⏎b⏎»)p(d))`],
  [t`# A $x$ and $$y$$`, t`heading(A I«x» and I«y»)`],
  [t`[$x_1$](u)`, t`p(link(I«x_1»))`],
  [t`[^a]: $x$⏎⏎    $$y$$`, t`footnoteDefinition(p(I«x»)B«y»)`],
  [
    t`| $|x|$ | b |⏎|-|-|⏎| $P(a | b)$ | $\|y\|$ |⏎| $ | $ |⏎|5$|6$|`,
    t`table(tableRow(tableCell(I«|x|»)tableCell(b))tableRow(tableCell(I«P(a | b)»)tableCell(I«\|y\|»))tableRow(tableCell($)tableCell($))tableRow(tableCell(5$)tableCell(6$)))`,
  ],
  [t`´$x$´ and ´\(y\)´`, t`p(inlineCode($x$) and inlineCode(\(y\)))`],
  [t`$5, or ´a$´`, t`p($5, or inlineCode(a$))`],
  [t`´´´⏎$$⏎x⏎$$⏎´´´`, t`code($$⏎x⏎$$)`],
  [t`- costs $5⏎- or 6$`, t`list(listItem(p(costs $5))listItem(p(or 6$)))`],
]

describe.each([
  ['markdown', markdown],
  ['MDX', mdx],
])('%s', (_, processor) => {
  test.each(MATH)('reads %j', (source, expected) => {
    expect(read(source, processor)).toMatchObject({ outline: expected, messages: [] })
    expect(read(source.replaceAll('\n', '\r\n'), processor).outline.replaceAll('\r\n', '\n')).toBe(expected)
  })
})

test.each([
  'It costs $5 and then $10.',
  'From $5-$10, $5/$6, $1,000 to $2,000.50 or US$3 and CA$4.',
  'Between 5$ and 10$, or 10$, 20$.',
  'It is 5 $ and then 10 $.',
  'It is $ 5, $ 10 or $ 20.',
  'Raised $5 million, $ figures aside.',
  '$10 + $5 = $15',
  'Set $HOME and $PATH, then $MY_VAR or $OTHER_VAR.',
  'Use $HOME/$USER, $PATH:$HOME, $FOO$BAR and $(CC) $(FLAGS).',
  `Use \${a}/\${b} or \${c}\${d}.`,
  '$ ls\n$ cd',
  'Then $PRICE holds the amount in US$.',
  'Rated $$$ or $$$$ here.',
])('%j is prose', (source) => {
  expect(read(source)).toMatchObject({ outline: `p(${source})`, messages: [] })
})

test.each([
  t`see \[1\], \[2, 3\], \[4-6\] and \[Knuth 1984\]`,
  t`\[1\] Knuth, The TeXbook`,
  t`\[TODO\]`,
  t`a \[x\] box, a\[i+1\], \[^1\], \[...\] and \[text\](url)`,
  t`an aside \(like this one\), file\(s\) and \(optional\)`,
  t`\$x\$ and \$\$y\$\$`,
])('the escapes in %j stay escapes', (source) => {
  expect(read(source)).toMatchObject({ outline: `p(${source.replaceAll('\\', '')})`, messages: [] })
})

test('environments that are not math, and inline HTML code, stay text', () => {
  expect(read(t`\begin{itemize}a\end{itemize}`).outline).toBe(t`p(\begin{itemize}a\end{itemize})`)
  expect(read('a <code>$x$</code> $y$').outline).toBe('p(a html(<code>)$x$html(</code>) I«y»)')
})

test('a display under an indented admonition title is read', () => {
  expect(read(t`!!! note⏎    $$⏎    - a⏎    $$`).outline.replace(/\s+/g, ' ')).toMatch(/^p\(!!! note D« ?- a ?»\)$/)
})

describe('an unclosed display', () => {
  test.each([
    [t`$$⏎x⏎⏎# Title⏎⏎- a $y$`, t`p($$⏎x)heading(Title)list(listItem(p(a I«y»)))`, '1:1'],
    [t`$$⏎x⏎- a⏎> b`, t`p($$⏎x)list(listItem(p(a)))blockquote(p(b))`, '1:1'],
    [t`$$⏎x⏎⏎After.⏎⏎$$⏎y⏎$$`, t`p($$⏎x)p(After.)B«y»`, '1:1'],
    [t`$$x⏎⏎After:⏎$$y$$`, t`p($$x)p(After:)B«y»`, '1:1'],
    [t`A⏎⏎b $$x *c*⏎⏎$$y$$`, t`p(A)p(b $$x emphasis(c))B«y»`, '3:3'],
    [t`$$⏎x⏎⏎´´´⏎$$⏎´´´`, t`p($$⏎x)code($$)`, '1:1'],
    [t`> \begin{align}⏎> a⏎⏎b`, t`blockquote(p(\begin{align}⏎a))p(b)`, '1:3'],
  ])('%j', (source, expected, place) => {
    expect(read(source)).toMatchObject({ outline: expected, messages: [`${place} unclosed-math`] })
  })

  test('does not run its braces in MDX', () => {
    expect(read(t`$$⏎\frac{a}{b c}⏎⏎{1}`, mdx)).toMatchObject({
      outline: t`p($$⏎\frac{a}{b c})mdxFlowExpression(1)`,
      messages: ['1:1 unclosed-math'],
    })
  })
})

test("a directive's label stays apart from its first paragraph", () => {
  expect(read(t`:::note[On $x$]⏎Body⏎:::`, reader().use(remarkDirective)).outline).toMatch(
    /^containerDirective\(p\(.*I«x»\)p\(Body\)\)$/,
  )
})

test('math inside JSX and directives', () => {
  expect(read(t`<Tab>⏎  $$⏎  {a}⏎  <b⏎  $$⏎</Tab>`, mdx).outline).toBe(t`mdxJsxFlowElement(B«{a}⏎<b»)`)
  expect(read(t`:::note[$x$]⏎$$a⏎- b$$⏎:::`, reader().use(remarkDirective)).outline).toBe(
    t`containerDirective(p(I«x»)B«a⏎- b»)`,
  )
})

test('nodes are those of remark-math', () => {
  const source = t`a $x$ b⏎⏎> $$⏎> y⏎>   z⏎> $$`
  expect(markdown.parse(source)).toEqual(unified().use(remarkParse).use(remarkMath).parse(source))
})

test('with remark-math before or after it, these rules hold', () => {
  for (const plugins of [
    [remarkMath, remarkNoadSyntax],
    [remarkNoadSyntax, remarkMath],
  ]) {
    expect(outline(unified().use(remarkParse).use(plugins).parse(t`$5 and $6⏎⏎$$a⏎b$$`))).toBe(t`p($5 and $6)B«a⏎b»`)
  }
})

test('singleDollarTextMath: false', () => {
  expect(read(t`$a$, $$b$$ and \(c\)`, reader({ singleDollarTextMath: false })).outline).toBe('p($a$, I«b» and I«c»)')
})

test('a wrong option names itself', () => {
  expect(() => reader({ syntax: 'katex' }).freeze()).toThrow(/option syntax .* not "katex"/)
})

describe('remark-stringify', () => {
  test.each([
    [t`$$x$$`, t`$$⏎x⏎$$`],
    [t`\(x\) and \[y^2\] and \eqref{a_b}`, t`$x$ and $$y^2$$ and \eqref{a_b}`],
    [t`$a\text{ if $b$}$ for $5`, t`$a\text{ if $b$}$ for \$5`],
    [t`\(5\)6`, t`$´5´$6`],
    [t`\\eqref{a}`, t`\\eqref{a}`],
  ])('writes %j as %j', (source, expected) => {
    expect(String(markdown.processSync(source))).toBe(`${expected}\n`)
  })
})

test.each([
  '$',
  '$$ ',
  '$$\n\na b c d ',
  '\\(',
  '\\[',
  '\\begin{align}',
  '\\begin{align}\n',
  '${',
  '$`',
  '\\ref{',
  'a $$\n- ',
  '$$\na\n\n',
  '$5 ',
  '{math}`',
  '@eq-a ',
  '$$x$$ (a)\n',
  '| $a | b$ |\n|-|\n',
])('a page full of %j is read in linear time', (piece) => {
  // Counted, not timed: every scan of the source is a search with a regular expression.
  const searched = (times: number) => {
    const exec = RegExp.prototype.exec
    let characters = 0
    RegExp.prototype.exec = function (text) {
      const from = this.global || this.sticky ? this.lastIndex : 0
      const match = exec.call(this, text)
      if (this.global) characters += (match ? this.lastIndex : text.length) - from
      return match
    }
    try {
      markdown.parse(piece.repeat(times))
    } finally {
      RegExp.prototype.exec = exec
    }
    return characters
  }
  expect(searched(2000)).toBeLessThan(searched(500) * 4.8)
})
