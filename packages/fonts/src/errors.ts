import { MathError } from '@noad/core'

/** The error for a font that cannot be used. `label` is its path, or how the user gave its bytes. */
export function invalidFont(label: string, cause: unknown): MathError {
  if (cause instanceof MathError) return cause
  const known = typeof cause === 'string'
  const reason = known ? cause : cause instanceof Damage ? cause.message : `it is damaged (${messageOf(cause)})`
  return new MathError('invalid-font', `Cannot use the font ${label}: ${reason}`, 0, known ? undefined : { cause })
}

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))

/** A fault that a reader found. Readers do not know the file's name; `guard` adds it. */
export class Damage extends Error {}

/** Runs a read of a font's bytes, and reports whatever goes wrong as a fault of that font. */
export function guard<T>(label: string, read: () => T): T {
  try {
    return read()
  } catch (error) {
    throw invalidFont(label, error)
  }
}
