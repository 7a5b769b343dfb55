// Symbols that every profile has.
import { words } from './source.ts'

export const LETTERS: readonly string[] = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZfffjVTWPA']

export const SYMBOLS: readonly string[] = words`
  0 1 2 3 4 5 6 7 8 9 1 2 + + - - = = < > , , ; : . ! ? / | * ( ) [ ] \{ \} \| \alpha \beta \gamma \delta \epsilon
  \varepsilon \theta \lambda \mu \xi \pi \sigma \phi \varphi \psi \omega \Gamma \Delta \Sigma \Omega \partial \nabla
  \infty \ell \imath \forall \exists \times \cdot \pm \otimes \cup \cap \circ \leq \geq \approx \equiv \sim \in \subset
  \to \leftarrow \Rightarrow \mid \langle \rangle \lfloor \rceil \top \dagger`

export const OPERATORS: readonly string[] = words`
  \sum \sum \prod \int \int \int \oint \bigcup \bigoplus \bigvee \coprod`

export const DELIMITERS: readonly string[] = words`
  ( ) ( ) [ ] \{ \} | \| . . / \langle \rangle \lfloor \rfloor \lceil \rceil \uparrow \Downarrow \updownarrow \backslash`

export const STYLES: readonly string[] = words`
  \displaystyle \crampeddisplaystyle \textstyle \crampedtextstyle \scriptstyle \crampedscriptstyle \scriptscriptstyle
  \crampedscriptscriptstyle`

export const CLASSES: readonly string[] = words`ord op bin rel open close punct inner`
