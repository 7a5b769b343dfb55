// Writes docs/images/example.png: some markdown beside what remark-noad makes of it.
import { join } from 'node:path'
import { launch } from '@noad/browsers'
import { escapeHtml } from './html.ts'
import { ROOT } from './paths.ts'
import { toArticle } from './site/markdown.ts'
import type { Source } from './site/sources.ts'

const MARKDOWN = String.raw`For $\sigma > 0$, the Gaussian has area one:

\begin{equation} \label{area}
  \int_{-\infty}^{\infty}
  \frac{e^{-x^2/2\sigma^2}}{\sqrt{2\pi}\,\sigma} \,dx = 1.
\end{equation}

Differentiating \eqref{area} gives its moments,

$$\mathbb{E}\bigl[X^{2n}\bigr] = \sigma^{2n}
  \underbrace{\prod_{k=1}^n (2k-1)}_{(2n-1)!!}.$$`

const source: Source = { path: 'example.md', url: '', group: 'Manual', markdown: MARKDOWN }
const { html, faults } = toArticle(source, [source], ROOT)
if (faults.length > 0) throw new Error(faults.join('\n'))

const browser = await launch()
const page = await browser.newPage({ viewport: { width: 900, height: 600 }, deviceScaleFactor: 2 })
// The picture brings its own background, and so reads on a light page and on a dark one.
await page.setContent(`<!doctype html><meta charset="utf-8"><style>
figure { display: flex; margin: 0; border: 1px solid #cfc8ba; border-radius: 12px; overflow: hidden; color: #211f1c }
pre { margin: 0; padding: 24px; background: #f6f2ea; font: 12px/1.75 "DejaVu Sans Mono", monospace; align-content: center }
div { flex: 1; padding: 10px 28px; background: #fff; font: 17px/1.5 "Noto Serif", Georgia, serif; align-content: center }
a { color: #9a3412; text-decoration: none }
</style><figure><pre>${escapeHtml(MARKDOWN)}</pre><div>${html}</div></figure>`)
await page.locator('figure').screenshot({ path: join(ROOT, 'docs/images/example.png'), omitBackground: true })
await browser.close()
