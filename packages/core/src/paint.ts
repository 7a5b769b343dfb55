/** How something is drawn. Where there is no paint, it takes the colour of the surrounding text. */
export interface Paint {
  /** A CSS colour that the parser has checked. */
  readonly color: string | undefined
  /** An address that the parser has checked. */
  readonly href: string | undefined
  /** Thicken the outline: bold for a glyph that has no bold form. */
  readonly embolden: boolean
}
