// bidi-js is plain code, so a bundle holds it. It builds its tables only when it is called.
import factory, { type Bidi } from 'bidi-js'

// Its types describe an ES module, but TypeScript takes the package for CommonJS.
export const loadBidi = (): Bidi => (factory as unknown as () => Bidi)()
