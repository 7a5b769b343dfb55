export const GREETING = String.raw`Ask me about anything from $e^{i\pi} + 1 = 0$ to $\ce{2H2 + O2 -> 2H2O}$.`

export const ANSWER = String.raw`Over all of $\mathbb{R}$, call it $I$ and square it:

\begin{align}
I^2 &= \iint_{\mathbb{R}^2} e^{-(x^2+y^2)} \,dx\,dy \\
    &= \int_0^{2\pi} \int_0^\infty e^{-r^2} r \,dr\,d\theta = \pi \label{polar}
\end{align}

By \eqref{polar}, $I = \sqrt{\pi}$. For $\mathbf{x} \sim \mathcal{N}(\boldsymbol{\mu}, \Sigma)$ the same trick gives

$$
\mathscr{Z} = \underbrace{(2\pi)^{n/2}}_{\text{from \(I^n\)}}
\det\begin{pmatrix} \sigma_1^2 & \cdots & 0 \\ \vdots & \ddots & \vdots \\ 0 & \cdots & \sigma_n^2 \end{pmatrix}^{1/2},
\qquad \hat{\mathbf{y}} = \mathrm{softmax}\bigl(e^{x_{\mathcal{A}}}\bigr)
$$

That was worth $5, or even $10.`
