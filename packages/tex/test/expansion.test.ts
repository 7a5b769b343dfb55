import { expect, test } from 'vitest'
import { errorOf, math, printed } from './support.ts'

const { raw } = String

test.each([
  [raw`\def\a#1#2{#2#1}\a x{yz}`, 'yzx'],
  [raw`\def\a#1,#2.{[#2|#1]}\a{x,y},z.`, '[z|x,y]'],
  [raw`\def\a#1#{[#1]}\a xy{z}`, '[xy]z'],
  [raw`\def\a#1{\def\b##1{#1##1}}\a x\b y`, 'xy'],
  [raw`\def\a{1}{\def\a{2}\a}\a`, '21'],
  [raw`\def\a{1}{\def\a{2}\gdef\a{3}}\a`, '3'],
  [raw`{\global\let\a=x}\a`, 'x'],
  [raw`\def\a{1}\edef\b{\a\noexpand\a}\def\a{2}\b`, '12'],
  [raw`\protected\def\a{1}\edef\b{\a}\def\a{2}\b`, '2'],
  [raw`\def\a{x}\toks0={\a}\edef\b{\the\toks0}\meaning\b`, raw`macro:->\a `],
  [raw`\expandafter\def\csname a b\endcsname{x}\csname a b\endcsname`, 'x'],
  [raw`\def\a{\ifx\n xA\else B\fi}\futurelet\n\a x`, 'Ax'],
  [raw`\newcommand\a[2][d]{#1#2}\a{x}\a[y]{z}`, 'dxyz'],
  [raw`\newcommand\a{1}\providecommand\a{2}\providecommand\new{3}\a\new`, '13'],
  [raw`\newenvironment{e}[1]{(#1}{)}\begin{e}xy\end{e}`, '(xy)'],
  [raw`\ifnum1<2 a\else b\fi\ifdim1in>73pt a\else b\fi\ifodd3 a\fi`, 'aba'],
  [raw`\ifcase2 a\or b\or c\else d\fi\ifcase9 a\else d\fi`, 'cd'],
  [raw`\iffalse\iftrue a\else b\fi\else c\fi\unless\ifx aa d\else e\fi`, 'ce'],
  [raw`\ifnum1=1\fi\if aab\fi\ifcat a1c\fi\ifdefined\nope d\fi\ifcsname relax\endcsname e\fi`, 'be'],
  [raw`\newif\ifok\oktrue\ifok y\fi{\okfalse}\ifok y\fi`, 'yy'],
  ['\\number"FF,\\number\'17,\\number--+12,\\number`a,\\number`\\%', '255,15,12,97,37'],
  [raw`\romannumeral1984 \uppercase{é}`, 'mcmlxxxivÉ'],
  [raw`\count1=7 \multiply\count1 by-3 \divide\count1 2 \advance\count1 1 \the\count1`, '-9'],
  [
    raw`\dimen0=1in \the\dimen0,\dimen0=1.5\dimen0 \the\dimen0,\dimen2=1,5cm \number\dimen2`,
    '72.26999pt,108.40498pt,2797019',
  ],
  [raw`\skip0=1pt plus2fill minus 3pt \advance\skip0 1pt plus9pt\relax\the\skip0`, '2.0pt plus 2.0fill minus 3.0pt'],
  [raw`\newmuskip\m\m=-\medmuskip\the\m`, '-4.0mu plus -2.0mu minus -4.0mu'],
  [raw`\the\numexpr7/2+(1+2)*3\relax,\the\dimexpr1pt*2/3\relax`, '13,0.66667pt'],
  [raw`\newlength\l\setlength\l{2pt}\addtolength\l{1pt}\the\l`, '3.0pt'],
  [raw`\setbox0\hbox{\kern3pt\vrule height2pt}\the\wd0,\the\ht0`, '3.4pt,2.0pt'],
  [raw`\makeatletter\def\a@b{x}\a@b`, 'x'],
  [
    raw`\def\constructor{a}\def\toString{b}\constructor\toString\expandafter\def\csname __proto__\endcsname{c}\csname __proto__\endcsname`,
    'abc',
  ],
  [raw`\char"263a\char65`, '☺A'],
])('%s prints %s', (tex, text) => expect(printed(tex)).toBe(text))

// The values are those that LuaTeX 1.15 prints.
test.each([
  ['\\the\\Umathcodenum`a,\\the\\mathcode`+,\\the\\mathcode39', '14799950,4194347,16777216'],
  ['\\the\\delcode`(,\\the\\Udelcodenum`<,\\the\\delcode`a', '163840,41844736,-1'],
  [raw`\mathchardef\x="402297 \the\x,\Umathchardef\x=2 3 "2297 \the\x`, '17047,54534807'],
  [raw`\Umathcodenum1=-1071644668 [\Umathcharclass1,\Umathcharfam1,\Umathcharslot1]`, '[1,192,4]'],
  [raw`\the\Umathradicaldegreeraise\textstyle,\the\Umathordrelspacing\textstyle`, '60,5.0mu plus 5.0mu'],
  [raw`\thickmuskip=7mu\relax\the\Umathordrelspacing\textstyle`, '7.0mu'],
  [
    raw`{\Umathaxis\textstyle=1pt}\the\Umathaxis\textstyle{\global\Umathaxis\textstyle=1pt}\the\Umathaxis\textstyle`,
    '2.5pt1.0pt',
  ],
  [raw`\number\crampedscriptstyle,\mathstyle`, '5,-1'],
])('%s reads %s', (tex, text) => expect(printed(tex)).toBe(text))

test('the math code "8000 runs the active character', () => {
  const tex = '{\\catcode`?=13 \\gdef?{xy}}\\mathcode`?="8000 a?'
  expect(math.layout(tex)).toEqual(math.layout('{}axy'))
})

test.each([
  raw`\mathchar"8000`,
  raw`\Umathchar 8 0 65`,
  raw`\Umathchar 0 256 65`,
  raw`\Umathchar 0 0 "110000`,
  raw`\Umathcharnum"1FFFFF`,
  raw`\delcode65="1000000`,
  raw`\delimiter"8000000`,
  raw`\mathchardef\x="22974200`,
  raw`\count0=2147483648`,
  raw`\divide\count0 0`,
  raw`\count0=2147483647 \advance\count0 1`,
])('%s is out of range', (tex) => expect(errorOf(tex).code).toBe('out-of-range'))
