/** The files of Fira, for the option `font`. */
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
    readonly boldItalic: URL
  }
  readonly mono: {
    readonly regular: URL
    readonly italic: URL
    readonly bold: URL
    readonly boldItalic: URL
  }
}
export default set
