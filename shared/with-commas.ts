/** As `toLocaleString('en')` writes a number. Its first call loads the locale, a cost that every thread of a scan would pay. */
export function withCommas(value: number): string {
  return Number.isSafeInteger(value) ? String(value).replace(/\B(?=(\d{3})+$)/g, ',') : value.toLocaleString('en');
}
