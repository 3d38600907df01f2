// The case's form, which all three tasks share.
import { post } from "./api.js";
import { byId, element, say } from "./dom.js";
import { asShown, asStored, doors, groups, isBare } from "./fields.js";
import { announce, blankLock, edit, events, isTank, lockName, presets, replaceCase, state } from "./state.js";

const pauseInTyping = 300;
const narrow = matchMedia("(max-width: 760px)");

/** The fields on show, by their key. */
const shown = new Map();
let typing, setAside;

export function startForm() {
  byId("presets").append(...[...presets.values()].map(preset =>
    choice("preset", preset.name, preset === blankLock ? "Blank lock" : lockName(preset), () => startFrom(preset.name, preset.values))));
  byId("undo").addEventListener("click", () => startFrom(setAside.preset, setAside.values));
  byId("case-file").addEventListener("change", openFile);
  byId("case").open = !narrow.matches;
  narrow.addEventListener("change", () => byId("case").open = !narrow.matches);
  events.addEventListener("case", build);
}

/** The last changes stay on offer while the user looks through other presets. */
function startFrom(preset, values) {
  setAside = replaceCase(preset, values) ?? (values === setAside?.values ? null : setAside);
  byId("set-aside").hidden = !setAside;
}

/** Brings the fields up to date with values that were set elsewhere. */
export function refreshForm() {
  byId("case-name").textContent = lockName(state);
  document.title = `${lockName(state)} · Saltgate`;
  for (const [key, { input, unit, way, keys, isNeeded }] of shown) {
    const value = state.values[key] ?? "";
    if (asStored(way, input.value) !== value) input.value = asShown(way, value);
    const assumed = isNeeded ? undefined : keys.map(each => state.inUse[each]).find(Number.isFinite);
    input.placeholder = assumed === undefined ? "" : Number((assumed / way.size).toPrecision(4));
    unit.textContent = isBare(input.value) || (!value && key !== "curtain.air_flow") ? way.unit : "";
    if (byId("others").contains(input)) input.parentElement.hidden = !value && input !== document.activeElement;
  }
  shown.get("curtain.air_flow").input.placeholder = state.suggestedAirFlow ?? "";
}

export function clearFault() {
  document.querySelector("aside .fault")?.remove();
  for (const { input } of shown.values()) {
    input.removeAttribute("aria-invalid");
    input.removeAttribute("aria-describedby");
  }
}

/** Puts a refusal beside the field at fault, where there is one, and returns what the task itself should say. */
export function showFault({ key, message }) {
  clearFault();
  const field = shown.get(key) ?? [...shown.values()].find(({ keys }) => keys.includes(key) || keys.includes(`operation.${key}`));
  if (!field) return message;
  const cause = message.replace(/^[\w.]+: /, "").replace(/^This key is missing\..*/, "This value is needed.");
  field.input.parentElement.after(element("p", { id: "fault", className: "fault" }, cause));
  field.input.setAttribute("aria-invalid", "true");
  field.input.setAttribute("aria-describedby", "fault");
  if (byId("others").contains(field.input)) byId("others").open = true;
  return `${field.way.label}: ${cause}`;
}

function build() {
  shown.clear();
  const hasTraffic = !isTank(state.values), applies = part => hasTraffic || !part.needsTraffic;
  byId("fields").replaceChildren(...groups.filter(applies).map(group => element("fieldset", {},
    element("legend", {}, group.title),
    element("div", { className: "fields" },
      ...group.fields.filter(applies).map(textField),
      group.note && element("p", { id: group.note, className: "quiet" }),
      group.hasDoors && hasTraffic && doorSwitch()))));

  const others = Object.keys(state.values).filter(key => !shown.has(key) && key !== doors.key);
  byId("other-fields").replaceChildren(...others.map(key => textField({ size: "whole", ways: [{ key, label: key, unit: "", size: 1 }] })));
  byId("others").hidden = others.length === 0;
  byId("presets").querySelectorAll("input").forEach(input => input.checked = input.value === state.preset);
  byId("preset-text").textContent = presets.get(state.preset)?.text ?? "";
  byId("assumptions").hidden = !byId("preset-text").textContent;
  say("case-problem", state.preset && !presets.has(state.preset) ? `This Saltgate has no preset "${state.preset}".` : null);
  refreshForm();
}

function textField({ size, ways, isNeeded }) {
  const way = ways.find(({ key }) => state.values[key]) ?? ways.find(({ key }) => key in state.values) ?? ways.at(-1);
  const input = element("input", { id: way.key, type: "text", autocomplete: "off", spellcheck: false });
  const unit = element("span", { className: "unit" });
  input.addEventListener("input", () => {
    edit(way.key, asStored(way, input.value));
    refreshForm();
    clearTimeout(typing);
    typing = setTimeout(() => announce("edit"), pauseInTyping);
  });
  shown.set(way.key, { input, unit, way, isNeeded, keys: ways.map(({ key }) => key) });
  return element("div", { className: `field ${size}` }, element("label", { htmlFor: way.key }, way.label), input, unit);
}

function doorSwitch() {
  const options = Object.entries(doors.choices).map(([value, label]) => choice("doors", value, label, () => {
    edit(doors.key, value);
    announce("edit");
  }));
  options.forEach(({ firstChild: input }) => input.checked = input.value === (state.values[doors.key] || "both"));
  return element("fieldset", { className: "switch" }, element("legend", {}, "Doors with a screen"), ...options);
}

function choice(name, value, label, onchange) {
  return element("label", {}, element("input", { type: "radio", name, value, onchange }), label);
}

async function openFile({ target }) {
  const [file] = target.files;
  if (!file) return;
  try {
    startFrom("", (await post("case", { name: file.name }, file)).values);
  } catch (refusal) {
    say("case-problem", refusal.message);
  }
  target.value = "";
}
