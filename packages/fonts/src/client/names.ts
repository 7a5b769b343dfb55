import { MATH_FACE, ROMAN_FACE } from '../faces.ts'

/** What each whole face is imported as. */
export const IMPORT_NAMES: Readonly<Record<string, string>> = {
  [MATH_FACE]: 'font-math',
  [ROMAN_FACE]: 'font-roman',
  'NewCM10-BookItalic': 'font-italic',
  'NewCM10-Bold': 'font-bold',
  'NewCM10-BoldItalic': 'font-bold-italic',
  'NewCMSans10-Book': 'font-sans',
  'NewCMSans10-BookOblique': 'font-sans-italic',
  'NewCMSans10-Bold': 'font-sans-bold',
  'NewCMMono10-Book': 'font-mono',
}

/** The TFM faces of `\mathscr`. */
export const SCRIPT_FACES: readonly string[] = ['rsfs10', 'rsfs7', 'rsfs5']
