import rehypeSanitize from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { expect, test } from 'vitest'
import rehypeNoad, { sanitizeSchema } from '../src/index.ts'

const PAGE = String.raw`$$
\begin{tikzcd} A \ar[r, dashed, red, "f"{rotate=30}] \ar[d, -stealth] & B \\ C \ar[ur, bend right, hook] \end{tikzcd}
\rotatebox{30}{\colorbox{tan}{漢}$\frac12$} \scalebox{2}[-1]{a} \enclose{roundedbox,uparrow,left}[color=red]{x}
$$`

test.each([{}, { glyphs: 'formula' }, { output: 'mathml' }])('the schema keeps all of a diagram with %j', (options) => {
  const html = (...more) =>
    String(
      unified()
        .use([remarkParse, remarkMath, remarkRehype, [rehypeNoad, options], ...more, rehypeStringify])
        .processSync(PAGE),
    ).replace(/<style.*?<\/style>/s, '')
  expect(html()).toMatch(options.output ? /transform:matrix/ : /stroke-dasharray/)
  expect(html([rehypeSanitize, sanitizeSchema])).toBe(html())
})
