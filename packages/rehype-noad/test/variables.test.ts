import rehypeSanitize from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { expect, test } from 'vitest'
import rehypeNoad, { sanitizeSchema } from '../src/index.ts'
import { MATHML_STYLE } from '../src/sanitize-styles.ts'

const TEX = String.raw`\textcolor{var(--a,red)}{x\rule{1em}{1pt}}\fcolorbox{var(--b)}{var(--c)}{y}
\begin{matrix}\cellcolor{var(--d,rgba(1,2,3,.5))}z\end{matrix}`

test.each(['svg', 'mathml'])('CSS variables pass the sanitizer in %s', (output) => {
  const variables = (...last) =>
    String(
      unified()
        .use([remarkParse, remarkMath, remarkRehype, [rehypeNoad, { output }], ...last, rehypeStringify])
        .processSync(`$${TEX}$`),
    ).match(/(?<=(?:color="|color:|solid ))var\(--\w/g)
  expect(new Set(variables())).toEqual(new Set(['var(--a', 'var(--b', 'var(--c', 'var(--d']))
  expect(variables([rehypeSanitize, sanitizeSchema])).toEqual(variables())
})

test.each(['background-image:var(--a)', 'border-image:var(--a)', 'color:var(--a,url(x))', 'width:var(--a)'])(
  'a variable is allowed only as a colour, and so not in %s',
  (style) => expect(MATHML_STYLE.test(style)).toBe(false),
)
