const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

/** A list's number as it is shown in the style whose first item is `style`: 1, a, A, i or I. */
export function markerOf(number: number, style: string): string {
  if (number < 1 || number > 3999 || !/^[ai]$/i.test(style)) return String(number);
  const marker = /a/i.test(style) ? letters(number) : roman(number);
  return /[AI]/.test(style) ? marker.toUpperCase() : marker;
}

function letters(number: number): string {
  return number === 0 ? "" : letters(Math.floor((number - 1) / 26)) + String.fromCharCode(97 + ((number - 1) % 26));
}

function roman(number: number): string {
  const largest = ROMAN.find(([, value]) => value <= number);
  return largest ? largest[0] + roman(number - largest[1]) : "";
}
