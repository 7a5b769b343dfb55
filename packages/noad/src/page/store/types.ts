/** The file access that the glyph file needs. */
export interface Store {
  /** Changes whenever the file does; undefined if there is none. */
  stamp(file: string | URL): string | undefined
  /** Empty if there is no file. */
  read(file: string | URL): string
  /** Replaces the file in one step, so that no reader sees half of it. */
  write(file: string | URL, content: string): void
  /** Runs `action` while no other process or thread does so for this file. */
  lock(file: string | URL, action: () => void): void
}
