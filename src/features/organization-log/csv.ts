// A spreadsheet runs a cell that begins with one of these, also in its wide form or after spaces. One that splits at semicolons,
// tabs or line breaks finds further cells within ours.
const FORMULA = /(^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])|^(?=[\t\r\n])/g;

/** RFC 4180. A cell that a spreadsheet would run gets an apostrophe before it, and so stays text. */
export function toCsv(headings: readonly string[], rows: readonly (readonly (string | undefined)[])[]): string {
  const lines = [headings.join(','), ...rows.map((row) => row.map(toCell).join(','))];
  // Excel takes a file without this mark for one in the system's old encoding.
  return `\ufeff${lines.join('\r\n')}\r\n`;
}

function toCell(text: string | undefined): string {
  return text ? `"${text.replace(FORMULA, (_, before?: string) => `${before ?? ''}'`).replaceAll('"', '""')}"` : '';
}
