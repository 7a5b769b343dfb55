// Prices and variables in many languages, and the math that is nearest to them. `«…»` marks math. Model-written.
import { expect, test } from 'vitest'
import { marked, unmarked } from './helpers.ts'

const lines = (strings: TemplateStringsArray) => strings.raw[0].trim().replaceAll('§', '$').split('\n')

const PRICES = lines`
Es kostet 5$ oder 10$, also 5,50 $ bis 6 $.
Cuesta $5 o $10, y $ 5 o $ 10.
Da 5 $ a 10 $, o 5 $ - 10 $.
De 5 000 $ à 6 000 $.
Il a levé 5 millions $ et 10 millions $.
Цена 5$, скидка 2$. От 5 млн $ до 10 млн $.
Od 5$ do 10$ i 5k$ do 10k$.
R$ 10,00 e R$ 20,00
US$5 and US$10, NT$100和NT$200, HK$5/HK$6
가격은 $5에서 $10입니다
ราคา$5ถึง$10บาท
السعر ٥$ أو ١٠$
מחיר 5$ או 10$
कीमत $५ से $१० है
价格是$5~$10，或5万$到10万$。
Range $5–$10, $5m-$10m, $5k/$6k, $5USD-$6USD
$5/month or $50/year; 5$/month or 50$/year
**$5** and **$10**, _$5_ or _$6_
Under <$5 or >$10, ~$5 or ~$6
[$5](a) and [$6](b?c=1) or $7
$5[^1] and $6[^2]
$5 + tax = $6, and $5+tax,$6
$5 x 2 = $10, $5*3=$15
$.50 or $.75, -$5 or +$6
A fee of $5, in total. Prices in $ are rounded.
| 5$ | 6$ |⏎|-|-|⏎| $5 | $6 |⏎| $$ | $$$ |
- $5⏎- $6⏎- 7$⏎- 8$
Costs $5⏎- or 6$
$5 and «\(\alpha\)» and $6
$5, see «\eqref{a}» or $6
`

const NAMES = lines`
$HOME과$PATH를 설정
$HOMEと$PATHを設定
Установите $HOME и $PATH
Setze $MY_VAR und $OTHER_VAR
设置$MY_VAR和$OTHER_VAR变量
§{HOME}/bin:§{PATH} and §{a}_§{b}
§{{ a.b }}/§{{ c.d }} or §{{ e }} and §{{ f }}
$HOME\bin;$PATH
$env:TEMP and $env:PATH
$1$2, $1.$2 and $1, $2
$@ and $*
$a[$i] and $a+$b and $this->$name and $foo::$bar
$_GET or $_POST
$.ajax() and $.get()
$(document) and $(window)
[$ref](#ref), [$id](#id)
$and, $or, $not and $in
click$, move$ and scroll$
Ke$ha and A$AP
df$x + df$y, df$x^2 + df$y and mean(a$value)/sd(b$value)
用df$x和df$y画图
df$x is «$y$», and 用df$x表示«$y$»的值
`

const MATH = lines`
«$x$»-轴，«$O(n)$»的，«$1$»~«$n$»，«$a，b$»是，«$（1）$»式
«$2的整数次幂$», «$1 到 10$», «$ x 和 y $», «$速度=路程/时间$»
«$x$»는 «$y$»와, «$С$» и «$ С $»
«$1$»,«$2$»,«$3$» and «$5$»-«$10$» and «$100,000$» and «$1 000 000$»
«$f'$»s, «$A,B$»are, «$ij$»th, «$dp_{ij}$»th, «$2-$»norm, «$3-$»SAT
10«$^3$», 10«$^{-3}$», 3«$-$»5, 2«$n$», CO«$_2$»e, d«$x$»/d«$y$»
Table 2 «$-1$», row 1 «$ -1 $», in 2020 «$ 5 $», 例1«$x+1$»
«$<$»5, «$p<$»0.05, «$n=$»10, «$\sim$»5, «$\pm$»2
«$ dp + ans $», «$ans $», «$ 5 kg $», «$ x dx $», «$1 mod p$», «$ a and b $»
«$ x $»and«$ y $», «$a_1 $»,«$b_1$», «$\alpha $»和«$\beta$», «$f(x) $»is
«$[0, 1)$», «$(0,1$»), «$]0,1[$», «$O(n \log n$»)
«$...$», «$,$», «$!$», «$:= x$», «$ + $», «$*$»
«$ABC\cong$»DEF, «$(1)$»(2), «$a \text{ if \(b^{2}\)}$»
$2.50 is «$3n - 3$», and «\(endpos\)» of «\(x^2\)»
«$\href{https://a.org}{x}$»
«$$a$$»«$$b$$», «$$ ans $$» and «$$5$$»
«\(5\)», «\(n\)»th, «\(AB, BA\)», «\(5 kg\)», «\( x \)»
«\[ f(x) \]», «\[a+b\]», «\[AB = CD\]»
«\[⏎5 apples⏎\]»
«\[⏎$$x$$⏎\]»
«$$⏎a⏎⏎where the rest is⏎b⏎$$»
«$$⏎a⏎⏎$$»⏎«$$⏎b⏎⏎c⏎$$»
- a «$x⏎  - y$» b
> a «$x⏎> + y$» b
a «$x⏎= y$» b
| a | b |⏎|-|-|⏎| «$ |x| $» | kept |
| a | b |⏎|-|-|⏎| «$ | x | $» | «$ \{ x | x > 0 \} $» |
| a | b | c |⏎|-|-|-|⏎| $ | $ | «$ P(A | B) $» |
| «$ P(A | B) $» | b |⏎|-|-|⏎| «$2|4$» | «$$ a | b $$» |
| a | b | c |⏎|-|-|-|⏎| $ | x | $ |
| a | b |⏎|-|-|⏎| «$ 2 | 4 $» | «\(|\)» |⏎| «$|$» | kept |
`

test.each([...PRICES, ...NAMES, ...MATH])('%s', (example) => {
  expect(marked(unmarked(example))).toBe(example)
})
