/** The files of Libertinus, for the option `font`. */
declare const set: {
  readonly math: URL
  readonly roman: {
    readonly regular: URL
    readonly italic: URL
    readonly bold: URL
    readonly boldItalic: URL
  }
  readonly sans: {
    readonly regular: URL
    readonly italic: URL
    readonly bold: URL
  }
  readonly mono: {
    readonly regular: URL
  }
}
export default set
