/** The page's look. Math needs none of it. */
export const STYLE = `
:root{color-scheme:light dark;--text:#1d2025;--page:#fff;--soft:#f4f5f7;--rule:#d3d7dd;--faint:#555c66;--link:#0b57c2}
@media screen and (prefers-color-scheme:dark){:root{--text:#e2e5ea;--page:#16181c;--soft:#22252b;--rule:#3d424b;--faint:#a6adb8;--link:#86b7ff}img{background:#fff}}
*{box-sizing:border-box}
html{-webkit-text-size-adjust:100%;text-size-adjust:100%}
body{margin:0;color:var(--text);background:var(--page);font:1.125rem/1.6 Charter,"Bitstream Charter","Sitka Text",Cambria,Georgia,serif;overflow-wrap:break-word}
main{max-width:47rem;margin:0 auto;padding:2rem 1rem 4rem;overflow-x:auto}
h1,h2,h3,h4,h5,h6{margin:1.6em 0 .6em;line-height:1.25}
h1{margin-top:.5em;font-size:clamp(1.6em,6vw,2em)}
a{color:var(--link)}
code,kbd,samp,pre{font-family:ui-monospace,Menlo,Consolas,"DejaVu Sans Mono",monospace;font-size:.85em}
code{padding:.1em .3em;border-radius:4px;background:var(--soft)}
pre{padding:.8em 1em;border-radius:6px;background:var(--soft);line-height:1.45;overflow-x:auto}
pre code{padding:0;font-size:1em}
ul,ol{padding-inline-start:1.5em}
blockquote{margin:1em 0;padding-inline-start:1em;border-inline-start:3px solid var(--rule);color:var(--faint)}
table{display:block;width:max-content;max-width:100%;margin:1em 0;border-collapse:collapse;overflow-x:auto}
th,td{padding:.35em .8em;border:1px solid var(--rule)}
th{background:var(--soft)}
img,video,iframe{max-width:100%}
img,video{height:auto}
figure{margin:1.5em 0;text-align:center}
figcaption,.footnotes{font-size:.9em}
hr{margin:2em 0;border:0;border-top:1px solid var(--rule)}
summary{cursor:pointer}
.admonition{margin:1em 0;padding:0 .8em;border:1px solid var(--rule);border-radius:6px}
.admonition-title{margin:0 -.8em;padding:.3em .8em;border-radius:5px;background:var(--soft);font-weight:bold}
p.admonition-title:empty{display:none}
.task-list-item{list-style:none}
.footnotes{margin-top:3em;border-top:1px solid var(--rule)}
.sr-only{position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)}
@media(max-width:30rem){body{font-size:1rem}}
@media print{main{max-width:none;padding:0;overflow:visible}pre{white-space:pre-wrap}}
`
