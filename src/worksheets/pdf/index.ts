// gaugewright/pdf: any document as A4 pages, with no browser.
import PDFDocument from 'pdfkit';
import type { Language } from '../../core/message.js';
import type { Document } from '../document.js';
import { COLOURS, PENS, TEXT_SIZE, textLead, type Circle, type Line, type Text } from '../drawing/drawing.js';
import { lettered } from '../drawing/lettering.js';
import { cellText } from '../render/cells.js';
import { PAGE, pagesOf } from './pages.js';

const POINTS_PER_MM = 72 / 25.4;

function write(pdf: PDFKit.PDFDocument, shape: Text): void {
  const {
    at: [x, y],
    size = TEXT_SIZE,
    colour = 'ink',
  } = shape;
  if (shape.turned) pdf.rotate(-90, { origin: [x, y] });
  pdf
    .font(shape.bold ? 'Helvetica-Bold' : 'Helvetica')
    .fontSize(size)
    .fillColor(COLOURS[colour]);
  pdf.text(shape.text, x - textLead(shape), y, { lineBreak: false, baseline: 'alphabetic' });
}

function draw(pdf: PDFKit.PDFDocument, shape: Line | Circle): void {
  const { pen = 'thin', colour = 'ink', fill } = shape;
  const { width, dash } = PENS[pen];
  pdf.lineWidth(shape.width ?? width).strokeColor(COLOURS[colour]);
  if (fill) pdf.fillColor(COLOURS[fill]);
  if (dash.length > 0) pdf.addContent(`[${dash.join(' ')}] 0 d`);
  if (shape.type === 'circle') {
    pdf.circle(...shape.centre, shape.radius);
  } else {
    shape.points.forEach((point, index) => (index === 0 ? pdf.moveTo(...point) : pdf.lineTo(...point)));
    if (shape.closed) pdf.closePath();
  }
  if (pen === 'none') pdf.fill();
  else if (fill) pdf.fillAndStroke();
  else pdf.stroke();
}

/** The bytes of a document as a PDF file. Drawings print at their stated scale. */
export async function renderPdf(document: Document, language: Language = 'en'): Promise<Uint8Array> {
  const info = { Title: cellText(document.title, language), Creator: 'gaugewright' };
  const pdf = new PDFDocument({ autoFirstPage: false, lang: language, info });
  for (const shapes of pagesOf(document, language)) {
    pdf.addPage({ size: [PAGE.width * POINTS_PER_MM, PAGE.height * POINTS_PER_MM], margin: 0 });
    pdf.scale(POINTS_PER_MM).lineJoin('round');
    for (const shape of lettered(shapes)) {
      pdf.save();
      if (shape.type === 'text') write(pdf, shape);
      else draw(pdf, shape);
      pdf.restore();
    }
  }
  pdf.end();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for await (const chunk of pdf) chunks.push(chunk as Uint8Array<ArrayBuffer>);
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
