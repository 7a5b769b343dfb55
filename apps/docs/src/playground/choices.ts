export const FONTS: Readonly<Record<string, string>> = {
  'New Computer Modern': 'new-computer-modern',
  'Computer Modern (TFM)': 'computer-modern',
  'Latin Modern Math': 'fonts/latinmodern-math.otf',
  'STIX Two Math': 'fonts/STIXTwoMath-Regular.otf',
}

export const EXAMPLES: Readonly<Record<string, string>> = {
  'Fourier transform': String.raw`\hat f(\xi) = \int_{-\infty}^{\infty} f(x)\, e^{-2\pi i x\xi} \,dx`,
  'Fractions and roots': String.raw`\left( \sqrt{\frac{5+\sqrt5}{2}} - \varphi \right) e^{2\pi/5}
  = \cfrac{1}{1 + \cfrac{e^{-2\pi}}{1 + \cfrac{e^{-4\pi}}{1 + \dotsb}}}`,
  'Numbered equations': String.raw`\begin{align}
  \nabla \cdot \mathbf{E} &= \frac{\rho}{\varepsilon_0} \\
  \nabla \times \mathbf{E} &= -\frac{\partial \mathbf{B}}{\partial t}
\end{align}`,
  Matrices: String.raw`\det \begin{pmatrix}
  1 & x_1 & \cdots & x_1^{n-1} \\
  \vdots & \vdots & \ddots & \vdots \\
  1 & x_n & \cdots & x_n^{n-1}
\end{pmatrix} = \prod_{i<j} (x_j - x_i)`,
  Chemistry: String.raw`\ce{N2 + 3H2 <=>[Fe] 2NH3} \qquad \Delta H = \pu{-92 kJ//mol}`,
  Diagram: String.raw`\begin{CD}
  A @>f>> B \\
  @VgVV @VVhV \\
  C @>>k> D
\end{CD}`,
  'LuaTeX primitives': String.raw`\Umathfractionrule\displaystyle=1pt
\frac{{1 \Uskewed / 2}}{\Udelimiterover 0 "2194 {a+b}}`,
}

export const MARKDOWN: string = String.raw`## The Gaussian integral

For $a > 0$, and for less than $5 or $10,

$$
\int_{-\infty}^{\infty} e^{-ax^2} \,dx = \sqrt{\frac{\pi}{a}} \tag{1}\label{gauss}
$$

By \eqref{gauss}, the density $\varphi(x) = e^{-x^2/2} / \sqrt{2\pi}$ has **total mass** $1$.
`
