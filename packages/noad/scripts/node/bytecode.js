// Uses the build for Node, and keeps the bytecode that V8 has made by then. V8 takes it back only under the same flags,
// so this runs as plain JavaScript. Compiling more than usual formulas need would slow every start.
import { writeFileSync } from 'node:fs'
import { bytecodeFile, createTypesetter, scripts } from '../../dist/node/index.js'

const FORMULAS = [
  String.raw`\sum_{i=1}^n \left( \frac{\alpha_i^2}{\sqrt{x'}} \right) \le \int_0^\infty \hat f(t) \, \mathrm{d}t`,
  String.raw`\mathbf{v} \cdot \log 2 \in \mathbb{R}, \quad \text{if } \{1, \dots, n\}`,
]

const written = new Set()
function keep() {
  for (const [url, { source, script }] of scripts) {
    if (!written.has(url)) writeFileSync(bytecodeFile(url), Buffer.concat([source, script.createCachedData()]))
    written.add(url)
  }
}

const typesetter = createTypesetter()
for (const tex of FORMULAS) typesetter.toSvg(tex)
keep()
typesetter.createPage().render(FORMULAS.flatMap((tex) => [false, true].map((display) => ({ tex, display }))))
keep()
