import { COLOURS as C } from '../drawing/drawing.js';
import { FONT_FAMILY } from './svg.js';

/** The style of a rendered document. Every rule is under the class `gaugewright`, so that it can sit in another page. */
export const DOCUMENT_STYLE: string = `
.gaugewright{font:14px/1.45 ${FONT_FAMILY};color:${C.ink};overflow-wrap:break-word}
.gaugewright *{box-sizing:border-box}
.gaugewright header{border:1.5px solid ${C.ink};margin-bottom:20px}
.gaugewright h1{font-size:22px;line-height:1.25;margin:0;padding:12px}
.gaugewright header dl{display:flex;flex-wrap:wrap;margin:0 0 0 -1px}
.gaugewright header dl div{flex:1 1 120px;min-width:0;padding:5px 12px 7px;border:solid ${C.ink};border-width:1px 0 0 1px}
.gaugewright header dt,.gaugewright .sign dd{font-size:11px;color:${C.muted}}
.gaugewright header dd{margin:0}
.gaugewright .sign dd{margin-top:30px;border-top:1px dotted ${C.muted}}
.gaugewright h2{font-size:18px;margin:30px 0 10px;padding-bottom:4px;border-bottom:1.5px solid ${C.ink};break-after:avoid}
.gaugewright h3{font-size:15px;margin:22px 0 8px;color:${C.accent};break-after:avoid}
.gaugewright p,.gaugewright ul,.gaugewright ol{margin:8px 0}
.gaugewright ul,.gaugewright ol{padding-left:22px}
.gaugewright p[class]{padding:6px 10px;border-left:3px solid ${C.accent};background:${C.shade}}
.gaugewright p.warning{border-color:${C.warning};background:${C.warningTint}}
.gaugewright p.good{border-color:${C.good};background:${C.goodTint};font-weight:bold}
.gaugewright p.bad{border-color:${C.bad};background:${C.badTint};font-weight:bold}
.gaugewright .scroll{overflow-x:auto;margin:10px 0}
.gaugewright table{border-collapse:collapse;width:100%;font-size:13px;font-variant-numeric:tabular-nums}
.gaugewright td,.gaugewright th{padding:4px 8px;text-align:left;vertical-align:top;border-bottom:1px solid ${C.rule}}
.gaugewright thead th{background:${C.shade};vertical-align:bottom;font-size:12px}
.gaugewright tbody th{font-weight:normal;color:${C.muted}}
.gaugewright tbody th+td{font-weight:bold}
.gaugewright .short{white-space:nowrap}
.gaugewright p:has(+figure){break-after:avoid}
.gaugewright tr,.gaugewright figure{break-inside:avoid}
.gaugewright figure{margin:12px 0}
.gaugewright figure svg{display:block;max-width:100%;height:auto}
.gaugewright .beside{display:flex;flex-wrap:wrap;gap:0 24px}
.gaugewright .beside>div{flex:1 1 280px;min-width:0}
.gaugewright .symbol{height:1.2em;vertical-align:-.24em;overflow:visible}
.gaugewright .symbol [stroke]{stroke:currentColor}
.gaugewright .symbol text{fill:currentColor}
@media print{.gaugewright{font-size:12px}.gaugewright table{font-size:11px}.gaugewright .scroll{overflow:visible}}
`;

export const PAGE_STYLE: string = `
@page{size:A4;margin:15mm}
body{max-width:190mm;margin:24px auto;padding:0 16px;background:${C.paper};print-color-adjust:exact}
@media print{body{max-width:none;margin:0;padding:0}}
`;
