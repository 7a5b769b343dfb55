export type Engine = 'chromium' | 'firefox' | 'webkit'

export interface PageOptions {
  /** `prefers-color-scheme: dark`. */
  readonly dark?: boolean
  /** `forced-colors: active`, which WebKit does not have. */
  readonly forcedColors?: boolean
  /** Device pixels to a CSS pixel. WebKit takes whole numbers only. */
  readonly scale?: number
}

/** What each engine does in its own way. */
export interface Driver {
  /** Resolves when the page has loaded. */
  goto(url: string): Promise<void>
  resize(width: number, height: number): Promise<void>
  /** The value of an expression in the page, awaited. A content security policy does not stop it. */
  run(expression: string): Promise<unknown>
  /** A PNG of the viewport, in device pixels. */
  screenshot(): Promise<Buffer>
  /** Holds keys down in order, then lets them go. */
  chord(keys: readonly string[]): Promise<void>
  clickAt(x: number, y: number): Promise<void>
  /** The page as printed on A4. WebKit's driver cannot print. */
  pdf?(): Promise<Buffer>
  /** Sends a command of the DevTools protocol, in Chromium. */
  devtools?(method: string, parameters?: object): Promise<unknown>
  close(): Promise<void>
}
