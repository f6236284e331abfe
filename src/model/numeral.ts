/** A whole number with commas. `toLocaleString` takes longer to start up than a small check takes to run. */
export function numeral(whole: number): string {
  return String(whole).replace(/\B(?=(\d{3})+$)/g, ',');
}
