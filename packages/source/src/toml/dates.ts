const DATE = /^(\d{4})-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])(?=[t ].|$)/i;
const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(:(?:[0-5]\d|60)(?:\.\d+)?)?(z|[-+](?:[01]\d|2[0-3]):[0-5]\d)?$/i;

function daysIn(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return [4, 6, 9, 11].includes(month) ? 30 : 31;
}

/**
 * A date or time as ISO text, or nothing if there is no such date. TOML allows a space for the `T`, lower case, and a
 * time without seconds.
 */
export function isoText(written: string): string | undefined {
  const date = DATE.exec(written);
  if (date && Number(date[3]) > daysIn(Number(date[1]), Number(date[2]))) return undefined;
  if (date && written.length === 10) return written;
  const time = TIME.exec(date ? written.slice(11) : written);
  if (!time || (!date && time[2])) return undefined;
  return `${date ? `${date[0]}T` : ''}${time[0].slice(0, 5)}${time[1] ?? ':00'}${time[2]?.toUpperCase() ?? ''}`;
}
