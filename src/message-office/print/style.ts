import { createHash } from 'node:crypto';

export const STYLE = `
@page { size: A4; margin: 14mm 14mm 16mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt Arial, sans-serif } }
* { box-sizing: border-box }
body { max-width: 182mm; margin: 0 auto; padding: 0 1pt; color: #000; background: #fff; font: 9.5pt/1.35 "Liberation Sans", Arial, sans-serif; overflow-wrap: anywhere }
@media screen { body { margin: 14mm auto } }
header { display: flex; border: 1.5pt solid }
header > div { flex: 1; padding: 2.5mm 3mm }
header > .category { flex: none; border-left: 1.5pt solid; text-align: center }
.category b { display: block; font-size: 16pt }
h1 { margin: 0; font-size: 14pt; letter-spacing: .04em; text-transform: uppercase }
h2 { margin: 6mm 0 1.5mm; font-size: 10pt; text-transform: uppercase; break-after: avoid }
.mark { margin: 2mm 0 0; padding: 1.5mm; border: 1.5pt dashed; font-weight: bold; text-align: center }
dl { display: grid; grid-template-columns: repeat(4, 1fr); margin: 3mm 0 0; border: solid; border-width: .5pt 0 0 .5pt; break-inside: avoid }
dl > div { padding: 1mm 2mm 1.5mm; border: solid; border-width: 0 .5pt .5pt 0 }
dl > .wide { grid-column: span 2 }
dt, th, small { font-size: 7.5pt }
dd { margin: 0; font-weight: bold }
small { display: block }
.typed { white-space: pre-wrap }
.wording { min-height: 35mm; padding: 3mm; border: .5pt solid; font: 11pt/1.45 "Liberation Mono", "Courier New", monospace }
.signature { margin: 2mm 0 0; text-align: right; break-before: avoid }
table { width: 100%; border-collapse: collapse; table-layout: fixed; font-size: 8.5pt }
th, td { padding: 1mm 1.5mm; border: .5pt solid; text-align: left; vertical-align: top }
th { background: #eee; print-color-adjust: exact }
th.heading { background: none; font-weight: normal }
tr, tbody.addressee { break-inside: avoid }
tbody.addressee { border-top: 1.5pt solid }
td.step { padding-left: 6mm }
.number { width: 16mm } .time { width: 21mm } .post { width: 25mm } .name { width: 38mm }
footer { margin-top: 5mm; font-size: 7.5pt; break-before: avoid }
`;

/** Nothing runs and nothing is fetched. */
export const CONTENT_POLICY = [
  "default-src 'none'",
  `style-src 'sha256-${createHash('sha256').update(STYLE).digest('base64')}'`,
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');
