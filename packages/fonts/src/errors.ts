import { MathError } from '@noad/core'

/** The error for a font that cannot be used. `label` is its path, or how the user gave its bytes. */
export function invalidFont(label: string, cause: unknown): MathError {
  if (cause instanceof MathError) return cause
  const known = typeof cause === 'string'
  const reason = known
    ? cause
    : cause instanceof Damage
      ? cause.message
      : (whyUnreadable(cause) ?? `it is damaged (${messageOf(cause)})`)
  return new MathError('invalid-font', `Cannot use the font ${label}: ${reason}`, 0, known ? undefined : { cause })
}

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))

/** A fault that a reader found, in the bytes or in getting them. Readers do not know the file's name; `guard` adds it. */
export class Damage extends Error {}

const NO_FILE = 'there is no such file'
const NO_PERMISSION = 'permission to read it is denied'
const TOO_MANY_FILES = 'too many files are open'

/** By an error's code, or else by its name, as Deno's have no code. */
const REASONS: Record<string, string | undefined> = {
  ENOENT: NO_FILE,
  ENOTDIR: NO_FILE,
  EISDIR: 'it is not a file',
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  EMFILE: TOO_MANY_FILES,
  ENFILE: TOO_MANY_FILES,
  ELOOP: 'its symbolic links form a loop',
  MODULE_NOT_FOUND: 'it is not installed; install the dependencies again',
  ERR_ACCESS_DENIED: `${NO_PERMISSION}; allow it with --allow-fs-read`,
  NotCapable: `${NO_PERMISSION}; allow it with --allow-read`,
  PermissionDenied: NO_PERMISSION,
}

/** Why the system would not give a file, which says nothing of what is in it. Undefined for any other error. */
export function whyUnreadable(error: unknown): string | undefined {
  const { code = '', name = '', syscall } = Object(error) as Partial<NodeJS.ErrnoException>
  const isSystems = syscall !== undefined || /^ERR_(PACKAGE|INVALID_PACKAGE)/.test(code)
  return REASONS[code] ?? REASONS[name] ?? (isSystems ? `it cannot be read (${messageOf(error)})` : undefined)
}

/** Runs a read of a font's bytes, and reports whatever goes wrong as a fault of that font. */
export function guard<T>(label: string, read: () => T): T {
  try {
    return read()
  } catch (error) {
    throw invalidFont(label, error)
  }
}
