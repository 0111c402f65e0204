/** The smallest file that PDF readers open: one blank page. */
const PDF =
  '%PDF-1.1\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj\n' +
  '3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 420 595]>>endobj\ntrailer<</Root 1 0 R>>\n%%EOF\n';

export const MANUAL = { key: 'care-guide', rootPath: '/INTERSHOP/static/WFS/manuals/care.pdf' };

export const manualFile = (): Response => new Response(PDF, { headers: { 'content-type': 'application/pdf' } });
