// Options that stand for others: shorthands, and the names of version 2.

/** Each of these hands its value to all the options listed. One with none has nothing to change in a formula. */
export const FORWARDED: Readonly<Record<string, string>> = {
  'add-arc-degree-zero': 'fill-angle-degrees',
  'add-arc-minute-zero': 'fill-angle-minutes',
  'add-arc-second-zero': 'fill-angle-seconds',
  'add-decimal-zero': '',
  'add-integer-zero': 'print-zero-integer',
  'allow-number-unit-breaks': '',
  'allow-quantity-breaks': '',
  'arc-separator': 'angle-separator',
  'bracket-numbers': 'bracket-ambiguous-numbers',
  'close-bracket': 'list-close-bracket product-close-bracket range-close-bracket',
  color: 'number-color unit-color',
  'digit-group-size': 'digit-group-first-size digit-group-other-size',
  'fraction-function': 'fraction-command',
  mode: 'number-mode unit-mode',
  'multi-part-units': 'separate-uncertainty-units',
  'number-unit-product': 'quantity-product',
  'number-unit-separator': 'quantity-product',
  'omit-uncertainty': 'drop-uncertainty',
  'open-bracket': 'list-open-bracket product-open-bracket range-open-bracket',
  'per-mode': 'display-per-mode inline-per-mode',
  'print-implicit-plus': 'print-mantissa-implicit-plus print-exponent-implicit-plus',
  'retain-unity-mantissa': 'print-unity-mantissa',
  'retain-zero-exponent': 'print-zero-exponent',
  'round-integer-to-decimal': '',
  'zero-decimal-to-integer': 'drop-zero-decimal',
  // All units are always there, and both spellings of a command work.
  abbreviations: '',
  'binary-units': '',
  'load-configurations': '',
  'detect-display-math': '',
  'detect-inline-family': '',
  'detect-inline-weight': '',
  'version-1-compatibility': '',
}

const FAMILY = 'reset-text-family=false,text-family-to-math'
const WEIGHT = 'reset-text-series=false,text-series-to-math,reset-math-version=false'
const POINT = 'output-decimal-marker=.,exponent-product=\\times,inter-unit-product=\\,'
const COMMA = `${POINT},output-decimal-marker={,}`

/** What an option with one of its values stands for. A key without a value has the value `true`. */
export const MEANT: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  'detect-all': { true: `mode=match,propagate-math-font,reset-text-shape=false,${FAMILY},${WEIGHT}`, false: '' },
  'detect-family': { true: FAMILY, false: 'reset-text-family,text-family-to-math=false' },
  'detect-mode': { true: 'mode=match', false: 'mode=math' },
  'detect-none': { true: 'detect-family=false,detect-mode=false,detect-shape=false,detect-weight=false', false: '' },
  'detect-shape': { true: 'reset-text-shape=false', false: 'reset-text-shape' },
  'detect-weight': { true: WEIGHT, false: 'reset-text-series,text-series-to-math=false,reset-math-version' },
  'explicit-sign': { '+': 'print-mantissa-implicit-plus', '': 'print-mantissa-implicit-plus=false' },
  'exponent-to-prefix': { true: 'prefix-mode=combine-exponent', false: 'prefix-mode=input' },
  'group-decimal-digits': { true: 'group-digits=all', false: 'group-digits=integer' },
  'group-digits': { true: 'group-digits=all', false: 'group-digits=none' },
  'group-four-digits': { true: 'group-minimum-digits=4', false: 'group-minimum-digits=5' },
  'group-integer-digits': { true: 'group-digits=all', false: 'group-digits=decimal' },
  locale: {
    UK: POINT,
    US: POINT,
    FR: COMMA,
    IT: COMMA,
    ZA: COMMA,
    DE: `${COMMA},exponent-product=\\cdot`,
    PL: `${COMMA},exponent-product=\\cdot,inter-unit-product=\\cdot`,
    SI: COMMA,
  },
  'per-mode': { 'symbol-or-fraction': 'display-per-mode=fraction,inline-per-mode=symbol' },
  'prefixes-as-symbols': { true: 'prefix-mode=input', false: 'prefix-mode=extract-exponent' },
  'qualifier-mode': {
    space: 'qualifier-mode=phrase,qualifier-phrase=\\,',
    text: 'qualifier-mode=combine',
  },
  'scientific-notation': {
    true: 'exponent-mode=scientific',
    false: 'exponent-mode=input',
    engineering: 'exponent-mode=engineering',
    fixed: 'exponent-mode=fixed',
  },
  'separate-uncertainty': { true: 'uncertainty-mode=separate', false: 'uncertainty-mode=compact' },
}

export const OLD_VALUES: Readonly<Record<string, string>> = {
  brackets: 'bracket',
  'brackets-power': 'bracket-power',
  off: 'none',
  reciprocal: 'power',
  'reciprocal-positive-first': 'power-positive-first',
}
