// The series that come beside a log, and what the user says about the files. They stay with the page.
import { element, part } from "./dom.js";

/** The field of the form that a series is sent in, and its words. */
const targets = [
  ["series", "As its headings say"],
  ["head_sea", "Sea level"], ["head_lake", "Lake level"],
  ["salinity_sea", "Sea salinity or conductivity"], ["salinity_lake", "Lake salinity or conductivity"],
  ["temperature_sea", "Sea temperature"], ["temperature_lake", "Lake temperature"],
];

/** @type {{ file: File, target: HTMLSelectElement, unit: HTMLInputElement }[]} */
let series = [];

/**
 * A copy, since a browser refuses to read a file again once it has been saved anew.
 * @param {File} file
 */
export const copyOf = async file => new File([await file.arrayBuffer()], file.name);

/**
 * @param {File} file
 * @param {() => void} changed
 */
export function addSeries(file, changed) {
  const target = element("select", { ariaLabel: `What ${file.name} holds` },
    ...targets.map(([value, words]) => element("option", { value }, words)));
  const unit = element("input", { ariaLabel: `The unit of ${file.name}`, placeholder: "unit, if it has none", size: 16, hidden: true });
  const remove = element("button", { type: "button", ariaLabel: `Remove ${file.name}` }, "Remove");
  const row = element("li", {}, element("span", {}, file.name), target, unit, remove);
  const entry = { file, target, unit };
  row.addEventListener("change", () => {
    unit.hidden = target.value === "series";
    changed();
  });
  remove.addEventListener("click", () => {
    series = series.filter(other => other !== entry);
    row.remove();
    changed();
  });
  series.push(entry);
  part("series-list").append(row);
}

export const seriesBytes = () => series.reduce((sum, { file }) => sum + file.size, 0);

/** @param {File} log */
export function formOf(log) {
  const form = new FormData();
  form.append("log", log);
  for (const { file, target, unit } of series)
    form.append(!unit.hidden && unit.value.trim() ? `${target.value} [${unit.value}]` : target.value, file);
  return form;
}

/** The command's options, as names and values. A field may hold several, with semicolons between them. */
export const readingOptions = () => [...part("log-options").querySelectorAll("input")]
  .flatMap(({ name, value }) => value.split(";").map(each => [name, each.trim()]))
  .filter(([, value]) => value);

/** @param {string} message A refusal, which may name an option of the command. */
export function offerOption(message) {
  const options = /** @type {HTMLDetailsElement} */ (part("log-options"));
  options.open ||= [...options.querySelectorAll("input")].some(({ name }) => message.includes(`--${name}`));
}
