/** A spreadsheet would run a cell that starts like this, so our CSV puts an apostrophe before it. */
export const FORMULA_START = /^'*[\s]*[=+\-@]|^'*[\t\r]/;
