const missing = "–";

export const secondsPerDay = 86400;

/** Thousands are set apart by a space, since a comma is a decimal mark to many readers. */
export function number(value, digits = 3) {
  if (!Number.isFinite(value)) return missing;
  const text = (value + 0).toLocaleString("en", { maximumSignificantDigits: digits });
  return text.replaceAll(",", Math.abs(value) < 9999.5 ? "" : "\u00a0").replace("-", "−");
}

export const fixed = (value, decimals) => Number.isFinite(value) ? value.toFixed(decimals).replace("-", "−") : missing;

export const percent = share => Number.isFinite(share) ? `${fixed(100 * share, 0)} %` : missing;

export function duration(seconds, digits = 3) {
  if (seconds < 120) return `${number(seconds, digits)} s`;
  if (seconds < 7200) return `${number(seconds / 60, digits)} min`;
  return seconds < 2 * secondsPerDay ? `${number(seconds / 3600, digits)} h` : `${number(seconds / secondsPerDay, digits)} days`;
}

export const tonnesADay = kilogramsASecond => kilogramsASecond * secondsPerDay / 1000;

/** Keeps each number on one line with its unit. */
export const unbroken = sentence => sentence.replace(/(\d) (?=%|kW|MWh|bar|m³|t\/)/g, "$1\u00a0");

/** A message without the line of a case file that the user of the page has never seen. */
export const withoutPlace = message => message.replace(/^case(, line \d+)?: /, "");
