// The units, prefixes and powers that are built in. They have a meaning only inside a unit.

/** Pairs of `name:text`. */
const pairs = (text: string): [string, string][] =>
  text.split(/\s+/).map((pair) => [`\\${pair.slice(0, pair.indexOf(':'))}`, pair.slice(pair.indexOf(':') + 1)])

const SYMBOLS = String.raw`metre:m mole:mol second:s ampere:A kelvin:K candela:cd gram:g becquerel:Bq degreeCelsius:°C
 coulomb:C farad:F gray:Gy hertz:Hz henry:H joule:J katal:kat lumen:lm lux:lx newton:N ohm:Ω pascal:Pa radian:rad
 siemens:S sievert:Sv steradian:sr tesla:T volt:V watt:W weber:Wb astronomicalunit:au bel:B dalton:Da day:d
 electronvolt:eV hectare:ha hour:h litre:L minute:min neper:Np tonne:t arcminute:′ arcsecond:″ degree:° percent:\%
 bit:bit byte:B angstrom:Å atomicmassunit:u bar:bar barn:b knot:kn mmHg:mmHg nauticalmile:M
 bohr:\text{$a$}_{0} clight:\text{$c$}_{0} electronmass:\text{$m$}_{\mathrm{e}} elementarycharge:\text{$e$}
 hartree:\text{$E$}_{\mathrm{h}} planckbar:\text{$\hbar$}
 meter:\metre liter:\litre kilogram:\kilo\gram decibel:\deci\bel celsius:\degreeCelsius amu:\atomicmassunit
 kWh:\kilo\watt\hour dB:\deci\bel`

/** Each is its name, its symbol and its power of ten. */
const PREFIXES = `quecto:q:-30 ronto:r:-27 yocto:y:-24 zepto:z:-21 atto:a:-18 femto:f:-15 pico:p:-12 nano:n:-9 micro:µ:-6
 milli:m:-3 centi:c:-2 deci:d:-1 deca:da:1 deka:da:1 hecto:h:2 kilo:k:3 mega:M:6 giga:G:9 tera:T:12 peta:P:15 exa:E:18
 zetta:Z:21 yotta:Y:24 ronna:R:27 quetta:Q:30 kibi:Ki mebi:Mi gibi:Gi tebi:Ti pebi:Pi exbi:Ei zebi:Zi yobi:Yi`

/** An abbreviation is a unit's short name, bare or after one of these letters, where `u` is micro. */
const ABBREVIATED = `A:ampere:pnumk Hz:hertz:mkMGT mol:mole:fpnumk V:volt:pnumk l:litre:hmu L:liter:hmu g:gram:fpnumk
 W:watt:numkMG J:joule:umk eV:electronvolt:mkMGT m:metre:pnumcdk K:kelvin: F:farad:fpnum H:henry:fpnum C:coulomb:num
 N:newton:mkM Pa:pascal:kMG ohm:ohm:mkM s:second:afpnum T:tesla:um`

export type Declared =
  | { readonly kind: 'unit'; readonly tex: string; readonly options?: string }
  /** A binary prefix has no power of ten. */
  | { readonly kind: 'prefix'; readonly tex: string; readonly power: number | undefined }
  | { readonly kind: 'before' | 'after' | 'qualifier'; readonly tex: string }

function declare(): Map<string, Declared> {
  const names = new Map<string, Declared>([
    ['\\square', { kind: 'before', tex: '2' }],
    ['\\squared', { kind: 'after', tex: '2' }],
    ['\\cubic', { kind: 'before', tex: '3' }],
    ['\\cubed', { kind: 'after', tex: '3' }],
  ])
  const byLetter: Record<string, string> = { u: '\\micro' }
  for (const [name, text] of pairs(PREFIXES)) {
    const [tex, power] = text.split(':')
    names.set(name, { kind: 'prefix', tex, power: power ? Number(power) : undefined })
    byLetter[tex] = name
  }
  for (const [name, text] of pairs(ABBREVIATED)) {
    const [unit, letters] = text.split(':')
    names.set(name, { kind: 'unit', tex: `\\${unit}` })
    for (const letter of letters) {
      names.set(`\\${letter}${name.slice(1)}`, { kind: 'unit', tex: `${byLetter[letter]}\\${unit}` })
    }
  }
  for (const [name, tex] of pairs(SYMBOLS)) {
    names.set(name, { kind: 'unit', tex, options: /^[°′″]$/.test(tex) ? 'quantity-product=' : '' })
  }
  return names
}

let builtIn: Map<string, Declared> | undefined

/** By their names, with the backslash. */
export function builtInNames(): ReadonlyMap<string, Declared> {
  builtIn ??= declare()
  return builtIn
}
