export { type MathmlOptions, toMathmlElement, toMathmlString } from './math.ts'
export { linkTexts, toPlainText } from './plain-text.ts'
